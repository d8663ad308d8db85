MONTHS = ["2021-01", "2021-02", "2021-03", "2021-04"]


def tables():
    # Every area but the last two starts with 16% coverage, so that a weight at the exponent 0.5 is 2.5.
    homes = {"P": 1600, "Q": 1600, "X": 1600, "Y": 1600, "Z": 1600, "hub": 1600, "dark": 100, "dip": 1600}
    few = {("dip", "2021-03"): 9, ("dark", "2021-03"): 15, ("dark", "2021-04"): 16}
    flows = [
        ("2021-02", "P", "Q", 100),
        ("2021-02", "P", "dark", 50),
        *(("2021-03", origin, "hub", 10) for origin in "XYZ"),
        ("2021-03", "hub", "hub", 500),
    ]
    return {
        "cdr_homes": [
            {"month": month, "area_id": area, "subscriber_count": few.get((area, month), count)}
            for month in MONTHS
            for area, count in homes.items()
        ],
        "cdr_flows": [
            dict(zip(["month", "origin_id", "destination_id", "subscriber_count"], flow, strict=True)) for flow in flows
        ],
        "resident_baseline": [
            {"area_id": area, "month": "2021-02" if area == "dip" else "2021-01", "person_count": 10000}
            for area in homes
        ],
        "change_rates": [{"area_id": "dip", "year": 2021, "monthly_change_pct": 1}],
        "sims_per_user": [{"area_id": "PQ", "sims_per_user": 1.25}],
        "areas": [{"area_id": area, "parent_id": "PQ"} for area in "PQ"],
    }
