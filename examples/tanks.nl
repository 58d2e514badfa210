g3 1 1 0	# n tanks of size v hold 12, and each costs 10 + v^2. The least cost is 76, at n = 4
 2 1 1 0 0	# variables, constraints, objectives, ranges, equalities
 1 1	# nonlinear constraints, objectives
 0 0	# network constraints
 2 2 2	# nonlinear variables in constraints, objectives, both
 0 0 0 1	# network variables, functions, arithmetic, flags
 0 0 1 0 0	# discrete variables: binary, integer, nonlinear in both, constraints, objectives
 2 2	# nonzeros in the Jacobian, the gradient
 0 0	# longest names
 0 0 0 0 0	# common expressions
C0	# n v
o2
v1
v0
O0 0	# n v^2, and 10 n below
o2
v1
o5
v0
n2
x2
0 1
1 12
r
2 12
b
0 0 12
0 1 20
k1
1
J0 2
0 0
1 0
G0 2
0 0
1 10
