"""Trains that meet each other, or a route that is set against them."""

from tests.world.scene import Scene


def test_nothing_leads_into_a_circuit_that_an_opposing_route_holds():
    scene = Scene().block_mode()
    oncoming = scene.add("2", 3800)
    scene.cancel("ВЗ-75", "ВЗ-72")
    scene.route("ВЗ-75", "2")  # holds 43, 44 and 46; signal 46 leads into 46 from the other end
    assert (scene.lights("46"), oncoming.view.als) == ("red", "0")


def test_a_train_that_catches_up_with_a_moving_one_does_not_stop_dead():
    scene = Scene()
    scene.add("1", 2800).without_ars().rolling(57)
    rear = scene.add("1", 2800 - 99).without_ars().rolling(60)
    scene.run(5)
    assert rear.view.speed > 50


def test_a_wreck_is_not_driven_away():
    scene = Scene()
    wreck = scene.add("ДП3", 7840)
    wreck.roll_to(7900)
    helper = scene.add("ДП3", 7850 - 96.2, relief=True)
    helper.train.couplers_ready = True
    helper.without_ars().rolling(2).distance_to_stop()
    helper.act("change_ends")
    scene.run(12)
    helper.without_ars().act("controller", position=3)
    scene.run(5)
    assert wreck.train.wrecked and wreck.train.head == 7850


def test_coupled_trains_do_not_part_over_trailed_points():
    scene = Scene()
    scene.cancel("ВЗ-73", "ВЗ-40")
    scene.panel.throw("ВЗ-3", True)
    front, rear = scene.coupled(head=3190)
    front.switch(uava="off")
    rear.without_ars().switch(uava="off")
    front.roll_to(3305)  # the front train is over the points at 3200, and the rear one is astride them
    rear.train.change_ends()
    rear.roll_to(3070)
    assert front.train.wrecked or {each.track for each in front.train.sections} == {"1"}
