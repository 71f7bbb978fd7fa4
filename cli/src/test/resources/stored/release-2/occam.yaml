transputer:
  link_speed: 500kB/s
