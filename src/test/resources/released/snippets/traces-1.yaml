users: [{trace: {file: walk.csv, speedup: 2}}]
