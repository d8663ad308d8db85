# Compares the results with the five publications. Remove this line when you adapt the example.
published_values: ghana
