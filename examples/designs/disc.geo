// The source of disc.msh.gz, in millimetres: gmsh -2 disc.geo && gzip -9n disc.msh
SetFactory("OpenCASCADE");

Disk(1) = {0, 0, 0, 10};
Point(2) = {0, 0, 0};
Point{2} In Surface{1};

Physical Curve("rim") = {1};
Physical Point("centre") = {2};
Physical Surface("disc") = {1};

Mesh.MeshSizeMin = 0.45;
Mesh.MeshSizeMax = 0.45;
Mesh.ElementOrder = 2;
