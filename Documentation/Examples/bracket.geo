// A steel bracket, in millimetres: a wall plate, and an arm with a window and a pin hole.
SetFactory("OpenCASCADE");
Box(1) = {0, -30, -40, 12, 60, 80};
Box(2) = {12, -10, -20, 108, 20, 40};
Cylinder(3) = {120, -10, 0, 0, 20, 0, 20};
Cylinder(4) = {120, -11, 0, 0, 22, 0, 9};
Cylinder(5) = {50, -11, 0, 0, 22, 0, 12};
BooleanUnion(6) = {Volume{1}; Delete;}{Volume{2, 3}; Delete;};
BooleanDifference(7) = {Volume{6}; Delete;}{Volume{4, 5}; Delete;};

Physical Volume("Steel") = {7};
Physical Surface("Wall") = Surface In BoundingBox{-1, -31, -41, 1, 31, 41};
Physical Surface("Pin") = Surface In BoundingBox{110, -11, -10, 130, 11, 10};

Mesh.MeshSizeMax = 7;
Mesh.ElementOrder = 2;
Mesh.SaveGroupsOfNodes = 1;
