- says: >-
    The call records are simulated: {} say nothing about real people.
  query: |
    select distinct 'homes, relocations and residents' from marts.fct_cdr_homes where is_simulated
- says: >-
    The flows of {} have few small counts, whose noise trial could find. Set mobility.privacy_key to a secret.
  query: |
    select strftime(month, '%Y-%m') from private.popledger_steps.int_mobility__flows
    where is_pooled and not exists (from private.popledger_inputs.secrets)
    group by month having count(*) < 30
- says: >-
    Residents change between months at rates from: {}.
  query: |
    select distinct change_rate_source from marts.fct_residents
    where change_rate_source not in ('change_rates', 'none')
- says: >-
    No change rate, projection or pair of censuses covers {}, so residents change by relocation alone.
  query: |
    select distinct area_id from marts.fct_residents where change_rate_source = 'none'
- says: >-
    No resident_baseline was given for some areas, so they start from: {}.
  query: |
    select distinct baseline_source from marts.fct_residents where baseline_source != 'resident_baseline'
- says: >-
    Residents rest on placeholders, which the method's authors do not publish: {}. Set your own.
  query: |
    select * from (
        select setting || ' ' || value from popledger_steps.int_settings__values
        where is_default and setting like 'mobility.attenuation%'
        union all
        select 'one SIM a user' where not exists (select 1 from private.popledger_inputs.sims_per_user)
    ) where exists (select 1 from marts.fct_residents)
