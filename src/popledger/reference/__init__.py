"""Bundled constants and United Nations data, which NOTICE credits. Nothing is read until it is asked for."""

UN_NOTICE = (
    "Adapted from United Nations, World Population Prospects 2024 (CC BY 3.0 IGO). The figures were selected, grouped "
    "and rounded, and migration by age for 2020-2022 was imputed. The United Nations has not endorsed this adaptation "
    "or any projection made from it."
)
