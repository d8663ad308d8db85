title: Rates from a census
position: 70
section: Rates from the census
