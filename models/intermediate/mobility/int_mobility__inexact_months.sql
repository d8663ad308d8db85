-- Grain: month in which some area's count of homes may be perturbed. An exact total would give the true count back.
with homes as (
    select * from {{ ref('int_mobility__homes') }}
),

-- A count that is perturbed to nothing has no row. To ask the true counts would tell which months have one.
areas_without_homes as (
    select month, area_id
    from (
        select cast(date_trunc('month', date '1970-01-01' + day_number) as date) as month, area_id
        from {{ ref('stg_mobility__event_area_days') }}
    ) as seen
    semi join homes as of_any_area using (month)
    anti join homes using (month, area_id)
    where {{ is_small_count(1) }}
)

select month from homes
where may_be_perturbed
union
select month from areas_without_homes
