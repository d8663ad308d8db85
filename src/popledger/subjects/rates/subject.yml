title: Life tables and fertility rates
position: 78
section: Projections
