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

judged as (
    select
        *,
        coalesce(abs(printed) * bound_pct / 100, tolerance) as allowed,
        -- The last term is for binary fractions, which cannot hold a printed decimal exactly.
        coalesce(abs(computed - coalesce(corrected, printed)) <= allowed + 1e-9 * greatest(abs(printed), 1), false)
            as is_met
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
        when kind = 'no_input' then 'no_input'
        when kind = 'erratum' and (is_met or coalesce(corrected, bound_pct) is null) then 'erratum'
        when not is_met then 'differs'
        when is_input then 'input'
        else 'reproduced'
    end as status,
    note
from judged
