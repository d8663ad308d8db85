# What the report prints in place of an identifier. Any other loses its underscores.
source_file: File
source_row: Row
person_count: People
age_start: First age
net_count: Net migrants
resident_count: Residents
lower_80: Lower end of the 80% interval
upper_80: Upper end of the 80% interval
whipple: Whipple's index
asfr: Births per woman and year
u5mr_per_1000: Under-five deaths per 1,000 births
far_from_un: Far from the UN's
arriaga: Arriaga
carrier_farrag: Carrier-Farrag
karup_king_newton: Karup-King-Newton
united_nations: United Nations
pf_ratio: P/F ratio
relational_gompertz: Relational Gompertz
tfr: Total fertility rate
e0: Life expectancy
e0_male: Life expectancy, males
e0_female: Life expectancy, females
imr_per_1000: Infant deaths per 1,000 births
net_migration: Net migrants a year
migration_male_pct: Males among migrants, %
CD_East: Coale-Demeny East
CD_North: Coale-Demeny North
CD_South: Coale-Demeny South
CD_West: Coale-Demeny West
opag: Stable population (OPAG)
basepop: From the women (BASEPOP)
crude_birth_rate_per_1000: Births per 1,000 people
crude_death_rate_per_1000: Deaths per 1,000 people
standardised_death_rate_per_1000: Deaths per 1,000, standardised by age
registered_births: Registered births
registered_deaths: Registered deaths
registered_moves: Registered moves
census_births: Births in the census
census_deaths: Deaths in the census
census_moves: Previous residence
children: Children under five
parent: Its parent
residual: Two censuses by age
stand_in: Its ages alone
stand_in_with_trend: Its ages and past growth
implied: Its share
