array: {columns: 2, rows: 1}
policy: {name: fixed, boresights: [[45, 50], [135, 50]]}
