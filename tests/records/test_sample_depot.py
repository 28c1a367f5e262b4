from tests.depot import BY, PASSWORD
from trainer.records import attempts, chain, credentials, instructors, results, sample_depot


def test_the_benchmarks_depot_is_one_that_the_office_would_accept(monkeypatch):
    monkeypatch.setattr(credentials, "COST", (2, 1, 1))
    roster = sample_depot.fill(30, 70, 2, instructors.add(BY, PASSWORD))
    assert (len(roster), chain.head().rows, chain.verify()) == (30, 70, [])
    assert [len(results.history(each.number)) for each in (roster[0], roster[-1])] == [3, 2]
    assert len(attempts.history(roster[0].number)) == 2
