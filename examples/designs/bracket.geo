// The source of bracket.msh, in millimetres: gmsh -2 bracket.geo
SetFactory("OpenCASCADE");

Point(1) = {0, 0, 0};
Point(2) = {40, 0, 0};
Point(3) = {160, 45, 0};
Point(4) = {160, 100, 0};
Point(5) = {0, 100, 0};
For k In {1:5}
  Line(k) = {k, k % 5 + 1};
EndFor
Curve Loop(1) = {1:5};

// Two bolts and a pin: each a hole, with a ring around it.
x[] = {18, 18, 142};
y[] = {18, 82, 76};
For k In {0:2}
  Circle(10 + k) = {x[k], y[k], 0, 6};
  Circle(20 + k) = {x[k], y[k], 0, 10};
  Curve Loop(10 + k) = {10 + k};
  Curve Loop(20 + k) = {20 + k};
EndFor
Plane Surface(1) = {1, 20:22};
For k In {0:2}
  Plane Surface(2 + k) = {20 + k, 10 + k};
EndFor

Physical Curve("bolts") = {10, 11};
Physical Curve("pin") = {12};
Physical Surface("plate") = {1};
Physical Surface("rings") = {2:4};

Mesh.MeshSizeMax = 2.6;
Mesh.RecombineAll = 1;
