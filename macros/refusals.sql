{# Stops the build. A load shows the message alone, and ends as it does on any input that it cannot use. #}
{% macro refuse(message) -%}
    error('Refused: ' || {{ message }})
{%- endmacro %}


{# Where a row of an input table came from, for a message. Only a load knows the file. #}
{% macro source_place(table_name) -%}
    {{ "source_file || ', row ' || source_row" if input_mode() == 'files' else "'" ~ table_name ~ "'" }}
{%- endmacro %}
