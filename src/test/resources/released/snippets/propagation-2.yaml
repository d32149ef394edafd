station: {position_m: [0, 0, 10]} # from the page's first example
radio:
  propagation: {model: umi, los: always, shadowing_db: 0}
