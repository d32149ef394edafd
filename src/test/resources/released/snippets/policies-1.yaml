policy: {name: saho, fit: 0.5}
