"""How soon the office's pages open in a large depot. It needs an empty data folder."""

import secrets
from collections.abc import Iterator
from statistics import median
from time import perf_counter

from trainer.office.app import Options, create_app
from trainer.records import instructors, sample_depot, visits

PEOPLE, RESULTS, ATTEMPTS_OF_ONE, OPENINGS = 5000, 200_000, 500, 5


def page_times(options: Options) -> Iterator[tuple[str, float]]:
    """Median seconds from a request to the whole of its page, with no network and no browser."""
    by = instructors.add("Інструктор 1", secrets.token_hex())
    busiest = sample_depot.fill(PEOPLE, RESULTS, ATTEMPTS_OF_ONE, by)[0]
    client = create_app(options).test_client()
    with client.session_transaction() as session:
        session["visit"] = visits.begin(by)
    pages = {
        "due_list_s": "/due",
        "person_s": f"/person?number={busiest.number}",
        "people_s": "/people",
        "results_s": "/results",
        "overview_s": "/",
    }
    for name, address in pages.items():
        times = []
        for _opening in range(OPENINGS):
            began = perf_counter()
            if (status := client.get(address).status_code) != 200:
                raise RuntimeError(f"{address} answered {status}")
            times.append(perf_counter() - began)
        yield name, round(median(times), 3)
