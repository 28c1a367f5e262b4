# What is said over the train radio, in our own words. {facts} lists the facts of the message, each in its `fact.` phrase.

fact: "{value}"
fact.circuit: {uk: "рейкове коло {value}", en: "track circuit {value}"}
fact.picket: {uk: "пікет {value}", en: "picket {value}"}
fact.signal: {uk: "світлофор {value}", en: "signal {value}"}
fact.signals: {uk: "світлофор {value}", en: "signal {value}"}
fact.passed.True: {uk: "поїзд його проїхав", en: "the train has passed it"}
fact.passed.False: {uk: "поїзд перед ним", en: "the train is short of it"}
fact.speed: {uk: "не більше {value} км/год", en: "no more than {value} km/h"}
fact.track: {uk: "колія {value}", en: "track {value}"}
fact.order: {uk: "дозвіл № {value}", en: "permit No. {value}"}
fact.train: {uk: "поїзд № {value}", en: "train No. {value}"}
fact.failed: {uk: "поїзд № {value}", en: "train No. {value}"}
fact.helper: {uk: "локомотив № {value}", en: "locomotive No. {value}"}
fact.side.behind: {uk: "підійде з хвоста", en: "coming from behind"}
fact.station: {uk: "до станції {value}", en: "as far as {value}"}
fact.what.no_traction: {uk: "локомотив не тягне", en: "the locomotive gives no power"}
fact.what.weak_traction: {uk: "локомотиву бракує потужності", en: "the locomotive has lost most of its power"}
fact.what.wrong_signal: {uk: "вписано не той світлофор", en: "it names the wrong signal"}
fact.what.wrong_train: {uk: "вписано не той поїзд", en: "it names the wrong train"}
fact.what.dark_lamp: {uk: "вогні згасли", en: "its lamps are dark"}

# The driver
call: {uk: "Черговий, я машиніст поїзда № {route}.", en: "Station, this is the driver of train {route}."}
report.signal:
  uk: "Машиніст поїзда № {route}, заборонний сигнал: {facts}."
  en: "Driver of train {route}, a signal forbids: {facts}."
report.signal_fault:
  uk: "Машиніст поїзда № {route}, несправний світлофор: {facts}."
  en: "Driver of train {route}, a signal has failed: {facts}."
report.stop:
  uk: "Увага всім! Поїзд № {route} зупинився на перегоні: {facts}."
  en: "All stations and drivers: train {route} has stopped between stations: {facts}."
report.fault:
  uk: "Машиніст поїзда № {route}, несправність: {facts}."
  en: "Driver of train {route}, a fault: {facts}."
report.assistance:
  uk: "Машиніст поїзда № {route}, потрібен допоміжний локомотив: {facts}."
  en: "Driver of train {route}, I need an assisting locomotive: {facts}."
report.ready: {uk: "Машиніст поїзда № {route}, до руху готовий.", en: "Driver of train {route}, ready to move."}
report.paper:
  uk: "Машиніст поїзда № {route}, у дозволі помилка: {facts}."
  en: "Driver of train {route}, the permit is wrong: {facts}."
intercom.power: {uk: "Дайте тягу.", en: "Take power."}
intercom.coast: {uk: "Зніміть тягу.", en: "Shut off power."}
intercom.brake: {uk: "Гальмуйте.", en: "Brake."}
intercom.stop: {uk: "Стій!", en: "Stop!"}

# The station officer
go_ahead: {uk: "Поїзд № {route}, черговий слухає.", en: "Train {route}, go ahead."}
understood: {uk: "Поїзд № {route}, зрозуміло: {facts}.", en: "Train {route}, received: {facts}."}
wait: {uk: "Поїзд № {route}, зрозуміло: {facts}. Чекайте.", en: "Train {route}, received: {facts}. Wait."}
train_ahead:
  uk: "Поїзд № {route}, зрозуміло: {facts}. На блок-ділянці перед вами поїзд."
  en: "Train {route}, received: {facts}. There is a train in the block ahead of you."
ask_place: {uk: "Поїзд № {route}, назвіть пікет.", en: "Train {route}, give the picket."}
ask_signal: {uk: "Поїзд № {route}, назвіть світлофор.", en: "Train {route}, name the signal."}
ask_what: {uk: "Поїзд № {route}, уточніть, що сталося.", en: "Train {route}, say what it is."}
order_to_pass:
  uk: "Наказ № {order} машиністу поїзда № {route}. Можете проїхати заборонний сигнал: {facts}."
  en: "Order No. {order} to the driver of train {route}. You may pass at danger: {facts}."
order_past_signal:
  uk: "Наказ машиністу поїзда № {route}. Можете їхати далі до наступного світлофора: {facts}."
  en: "Order to the driver of train {route}. You may go on to the next signal: {facts}."
copy_to_pass:
  uk: "Бланк ДУ-54. Дозвіл на відправлення за заборонного сигналу: {facts}."
  en: "Form ДУ-54. A permit to leave past a signal at danger: {facts}."
copy_void:
  uk: "Поїзд № {route}, зрозуміло: {facts}. Цей дозвіл недійсний."
  en: "Train {route}, received: {facts}. That permit is void."
may_depart: {uk: "Поїзд № {route}, {facts}, відправляйтеся.", en: "Train {route}, {facts}, you may leave."}
shunt_to: {uk: "Поїзд № {route}, виконайте маневри: {facts}.", en: "Train {route}, shunt the train: {facts}."}
assist: {uk: "Локомотив № {route}, надайте допомогу: {facts}.", en: "Locomotive {route}, go and assist: {facts}."}
assist_cancelled:
  uk: "Локомотив № {route}, допомогу скасовано: {facts} піде сам."
  en: "Locomotive {route}, assistance is cancelled: {facts} will go on alone."
help_coming:
  uk: "Поїзд № {route}, до вас іде допомога: {facts}."
  en: "Train {route}, help is on its way: {facts}."
proceed:
  uk: "Поїзд № {route}, {facts}, допомогу скасовано, рух дозволяю."
  en: "Train {route}, {facts}, assistance is cancelled, and you may go."
proceed_coupled:
  uk: "Поїзд № {route}, дозволяю рух із допоміжним локомотивом {facts}."
  en: "Train {route}, you may go with the assisting locomotive {facts}."
