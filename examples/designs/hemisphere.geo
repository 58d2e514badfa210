// The source of hemisphere.msh.gz, in millimetres: gmsh -3 hemisphere.geo && gzip -9n hemisphere.msh
// With -setnumber size 11.6 it has about 50,000 tetrahedra, and with 6.1 about 330,000.
SetFactory("OpenCASCADE");
DefineConstant[size = 16];

Sphere(1) = {0, 0, 0, 200, 0, Pi / 2};
Physical Volume("hemisphere") = {1};

Mesh.MeshSizeMin = size;
Mesh.MeshSizeMax = size;
