with computed_cells as (
    select * from {{ ref('int_published__census') }}
    union all
    select * from {{ ref('int_published__projection') }}
    union all
    select * from {{ ref('int_published__migration') }}
    union all
    select * from {{ ref('int_published__out_migration') }}
),

-- A printed number is the sum of the computed cells inside its span.
compared as (
    select printed.*, {{ complete_sum('computed_cells.value') }} as computed
    from {{ ref('int_published__printed') }} as printed
    left join computed_cells
        on
            {%- for key in cell_keys() %}
                printed.{{ key }} = computed_cells.{{ key }} and
            {%- endfor %}
            printed.age_start <= computed_cells.age_start
            and (
                printed.age_width is null
                or {{ age_end('computed_cells.age_start', 'computed_cells.age_width') }}
                <= printed.age_start + printed.age_width
            )
    group by all
),

-- A note's key lists the values that it covers between bars, or is blank for any. The first note on a cell holds.
annotated as (
    select compared.*, notes.kind, notes.corrected, notes.bound_pct, notes.note
    from compared
    left join {{ ref('notes') }} as notes
        on
            compared.publication = notes.publication
            {%- for key in ['table_name'] + cell_keys() + ['span', 'label'] %}
                and coalesce(list_contains(string_split(notes.{{ key }}, '|'), compared.{{ key }}), true)
            {%- endfor %}
    qualify row_number() over (partition by compared.publication, compared.table_name, cell order by note_id) = 1
),

bounded as (
    select
        *,
        coalesce(kind = 'no_input' or (kind = 'erratum' and coalesce(corrected, bound_pct) is null), false)
            as has_nothing_to_meet,
        -- The last term is for binary fractions, which cannot hold a printed decimal exactly.
        coalesce(abs(printed) * bound_pct / 100, tolerance) + 1e-9 * greatest(abs(printed), 1) as allowed,
        if(has_nothing_to_meet, null, coalesce(corrected, printed) - allowed) as min_computed,
        if(has_nothing_to_meet, null, coalesce(corrected, printed) + allowed) as max_computed
    from annotated
)

select
    publication,
    table_name,
    cell,
    printed,
    computed,
    corrected,
    tolerance,
    case
        when has_nothing_to_meet then kind
        when (computed between min_computed and max_computed) is not true then 'differs'
        when kind = 'erratum' then kind
        when is_input then 'input'
        else 'reproduced'
    end as status,
    note,
    min_computed,
    max_computed
from bounded
