# A nested list is a tie.
pupils:
  Ivy: [North, South]
  Jon: [North, South]
  Kim: [[North, South]]
  Léa: [North]
schools:
  North: [Kim, [Ivy, Jon, Léa]]
  South: [[Ivy, Jon], Kim]
capacities:
  North: 2
  South: 2
