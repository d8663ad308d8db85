title: Households, workers and pupils
position: 85
