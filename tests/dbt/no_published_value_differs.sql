select * from {{ ref('published_values') }}
where status = 'differs'
