{# A sentence as JSON: its `rule`, its `figures`, and its `text` in English. The report says it in other languages.
   The keywords are SQL for the rule's figures. It is null if one of them is. A figure's format may be a number's, as in
   {share:.1f}, or one of: people, date, month, word (one of our own labels), or said (another such sentence). #}
{% macro say(rule) -%}
    {%- set opening = rule.split('{')[0] -%}
    {#- Each piece is a figure's name and format, a closing brace, and the words that follow. -#}
    {%- set pieces = rule.split('{')[1:] -%}
    {%- set text -%}
        format(
            '{{ opening | replace("'", "''") }}
            {%- for piece in pieces %}{{ '{}' ~ piece.split('}')[1] | replace("'", "''") }}{% endfor %}'
            {%- for piece in pieces %}
            {%- set name, _, kind = piece.split('}')[0].partition(':') -%}
            , {{ _in_english(kwargs[name], kind) }}
            {%- endfor %}
        )
    {%- endset -%}
    {%- set figures -%}
        json_object(
            {%- for piece in pieces %}
            {%- set name, _, kind = piece.split('}')[0].partition(':') -%}
            '{{ name }}', {{ steady(kwargs[name]) if kind == 'people' or kind.endswith('f') else kwargs[name] }}
            {{- ', ' if not loop.last }}
            {%- endfor -%}
        )
    {%- endset -%}
    {#- Joined as text, which is null with any part. A `case` would repeat the text, and every sentence within it. -#}
    cast(
        '{"rule":' || to_json('{{ rule | replace("'", "''") }}') || ',"figures":' || {{ figures }}
        || ',"text":' || to_json({{ text }}) || '}' as json
    )
{%- endmacro %}


{# A number for JSON, without the last digits, which depend on the order in which a sum was taken. #}
{% macro steady(number) -%}
    cast(format('{:.10g}', cast({{ number }} as double)) as double)
{%- endmacro %}


{% macro _in_english(value, kind) -%}
    {%- if kind == 'people' -%} {{ people_in_words(value) }}
    {%- elif kind == 'date' -%} strftime({{ value }}, '%-d %B %Y')
    {%- elif kind == 'month' -%} strftime({{ value }}, '%B %Y')
    {%- elif kind == 'said' -%} {{ text_of(value) }}
    {%- elif kind in ('', 'word') -%} cast({{ value }} as varchar)
    {%- else -%} format('{:{{ kind }}}', cast({{ value }} as double))
    {%- endif -%}
{%- endmacro %}


{% macro text_of(sentence) -%}
    json_extract_string({{ sentence }}, 'text')
{%- endmacro %}


{# The sentences of a list, one after another. Nulls are left out, and with none it is null. #}
{% macro joined(sentences, separator=' ') -%}
    {%- set parts = 'list_filter(' ~ sentences ~ ', lambda part: part is not null)' -%}
    case when len({{ parts }}) > 0 then json_object(
        'parts', {{ parts }},
        'separator', '{{ separator }}',
        'text', array_to_string(list_transform({{ parts }}, lambda part: {{ text_of('part') }}), '{{ separator }}')
    ) end
{%- endmacro %}
