{# The name of the sum of the areas at the top, where nothing else has it. #}
{% macro name_of_the_whole() -%}
    'Total'
{%- endmacro %}


{# A country's name or code, without its case, accents, spaces or punctuation. #}
{% macro country_key(text) -%}
    regexp_replace(lower(strip_accents({{ text }})), '[^a-z]', '', 'g')
{%- endmacro %}


{# The largest gap between a count and its parts that is taken as a slip of the table. Rounding moves each cell by
   0.29 units as a standard deviation, so the root of `squared_units` is three and a half of those for their sum. #}
{% macro tolerated_gap(count, squared_units) -%}
    greatest({{ setting('ledger.tolerance_pct') }} / 100 * {{ count }}, sqrt({{ squared_units }}))
{%- endmacro %}


{# A `bi_` view shows an area's parts in its place only if they meet its count to this share. #}
{% macro parts_meet_within() -%}
    0.001
{%- endmacro %}
