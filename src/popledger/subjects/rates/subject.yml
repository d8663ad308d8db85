title: Life tables and fertility rates
position: 60
section: Projections
