{# What differs between DuckDB and Spark in the models of call records. Everything else is written once. #}

{% macro divide_whole(numerator, denominator) -%}
    (({{ numerator }}) {{ in_dialect('//', 'div') }} {{ denominator }})
{%- endmacro %}


{# 64 bits, and quick. Its values may change with the engine's version, so they are never stored. #}
{% macro quick_hash(columns) -%}
    {{ in_dialect('hash', 'xxhash64') }}({{ columns }})
{%- endmacro %}


{# DuckDB hashes text eight bytes at a time, and differences in the last bytes of two such blocks often cancel: it
   confuses one in seven of some series of 16-digit numbers. Shifted by half a block, the same bytes do not cancel. #}
{% macro quick_hash_of_text(text) -%}
    {{ quick_hash(in_dialect(text ~ ", concat('    ', " ~ text ~ ")", text)) }}
{%- endmacro %}


{% macro hash_type() -%}
    {{ in_dialect('ubigint', 'bigint') }}
{%- endmacro %}


{% macro fault_of_record() -%}
    case when day_number is null then 'time_unreadable' when not has_subscriber then 'subscriber_missing' end
{%- endmacro %}


{# The first 60 bits of the MD5, which are the same on every engine and in every version. #}
{% macro lasting_hash(text) -%}
    {%- set digits = 'substr(md5(' ~ text ~ '), 1, 15)' -%}
    cast({{ in_dialect("'0x' || " ~ digits, 'conv(' ~ digits ~ ', 16, 10)') }} as bigint)
{%- endmacro %}


{# Text that is the same throughout a group. DuckDB is slow to group by text, and Spark to aggregate it. #}
{% macro carried(text) -%}
    {{ in_dialect('any_value(' ~ text ~ ')', text) }}
{%- endmacro %}


{% macro in_dialect(duckdb, spark) -%}
    {{ adapter.dispatch('in_dialect')(duckdb, spark) if adapter is defined else duckdb }}
{%- endmacro %}

{% macro default__in_dialect(duckdb, spark) %}{{ duckdb }}{% endmacro %}

{% macro spark__in_dialect(duckdb, spark) %}{{ spark }}{% endmacro %}


{# The seven days that end on a day of the month, from a mask whose lowest bit is the sixth day before that month. #}
{% macro seven_day_window(mask, day_index) -%}
    (({{ mask }} >> {{ day_index }}) & 127)
{%- endmacro %}


{# More days win. Later days are higher bits, so the window itself settles a tie for the place seen most recently. #}
{% macro stay_score(window) -%}
    cast(cast(bit_count({{ window }}) as integer) * 128 + {{ window }} as smallint)
{%- endmacro %}


{# A model's rows as a load stored them, for all the days or months that the next step needs. #}
{% macro stored(model_name) -%}
    {%- set model = ref(model_name) -%}
    {{ model if input_mode() != 'files' else source('events', model_name | replace('int_events__', 'stored_')) }}
{%- endmacro %}
