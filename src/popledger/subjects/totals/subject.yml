title: Control totals
position: 35
section: Age and sex
source: census
