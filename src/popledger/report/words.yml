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
both: Both sexes
unknown: Not stated
myers: Myers' index
bachi: Bachi's index
un_joint_score: Joint score
sex_ratio: Males per 100 females
sex_ratio_at_birth: Boys born per 100 girls
urban_growth_difference_pct: Urban less rural growth, % a year
aged_0_4_pct: Aged 0-4, %
aged_5_14_pct: Aged 5-14, %
aged_15_64_pct: Aged 15-64, %
aged_65_plus_pct: Aged 65 and over, %
aged_15_49_female_pct: Women aged 15-49, %
dependants_per_100: Dependants per 100 aged 15-64
birth_rate_per_1000: Births per 1,000 people
death_rate_per_1000: Deaths per 1,000 people
birth_count: Births
death_count: Deaths
