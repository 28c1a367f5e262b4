# What the parameters that a depot can change mean, by their English in the profiles.
Top shunting speed on a clear signal: Найбільша швидкість маневрів за дозвільним показанням
Top speed close to another train: Найбільша швидкість поблизу іншого состава
Distance from another train within which the approach speed holds: Відстань до іншого состава, з якої діє швидкість під’їзду
A stop code that lasts no longer is brief: Найдовший заборонний код, що вважається короткочасним
Time to react to something seen: Час реакції на побачене
Time to take in a radio message and react: Час, щоб вислухати повідомлення й відреагувати
Time for a report, read-back or hand-over, from the event or the stop: Час на доповідь, повторення або передачу, від події чи зупинки
Extra time to finish speaking after calling the dispatcher: Додатковий час на доповідь після виклику диспетчера
Time to sound the horn on seeing people: Час, щоб подати сигнал, побачивши людей
Time for a station officer's entry or task: Час черговому по станції на запис або на виконання розпорядження
A train may wait this long for its route or its ready signal: Скільки поїзд може чекати на маршрут або на сигнал готовності
Time for a station officer to stop a train in danger: Час черговому по станції, щоб зупинити поїзд у разі небезпеки
Allowed either side of a portable signal's place: Допуск на місце встановлення переносного сигналу
Allowed either side of the length of a blink: Допуск на тривалість вимкнення освітлення
Doors may close this much too early: На скільки раніше дозволено зачинити двері
A stop between stations that lasts this long is reported: Тривалість зупинки на перегоні, про яку доповідають
Allowed over any speed limit: Допуск понад будь-яке обмеження швидкості
Counts as having slowed for people who are clear of the gauge: Швидкість, яку зараховано як знижену біля людей поза габаритом
Allowed short of the stop mark or past it: Допуск зупинки до знака або за ним
A train that stands this near a signal is stopped at it: Відстань, на якій поїзд вважається зупиненим перед світлофором
A reported picket may be this far off: Допустима похибка пікета в доповіді
A moving driver this near the event may name the train's own place: Відстань до події, на якій під час руху можна назвати місце свого поїзда
The gentlest braking that counts as stopping at once: Найменше сповільнення, яке зараховано як негайну зупинку
Added to the braking distance of a stop at once: Запас до гальмівного шляху за негайної зупинки
Braking assumed in judging whether a driver could have slowed in time: Сповільнення для оцінки, чи міг машиніст вчасно знизити швидкість
Braking assumed in judging whether a speed stops within sight: Сповільнення для оцінки, чи можна зупинитися в межах видимості
Longest running time between long blasts that are to be repeated: Найдовший час руху між повторюваними довгими сигналами
A blast this far before a «С» sign counts: За скільки метрів до знака «С» зараховано сигнал
A blast this far past a «С» sign counts: За скільки метрів після знака «С» зараховано сигнал
A switch put right within this distance is no finding: Шлях, на якому можна без зауваження виправити положення перемикача
A stop this much further off than the least distance is still the helper's stop: На скільки далі за найменшу відстань може зупинитися допоміжний поїзд
A helper this close has come up to the failed train: Відстань, на якій допоміжний поїзд вважається таким, що під’їхав
Allowed either side of the stop before coupling: Допуск місця зупинки перед зчепленням
Time for a duty that needs a walk or a detraining: Час на дію, що потребує переходу або висадки пасажирів
Shortest application that shows on the gauges: Найкоротше гальмування, помітне на манометрах
The brakes are tried in motion within this distance: Шлях, на якому треба випробувати гальма під час руху
A brake test in motion must take this much off the speed: На скільки має знизитися швидкість під час випробування гальм у русі
Points are called out within this distance of them: За скільки метрів до стрілки називають її положення
Cost of a minor finding: Штраф за незначне порушення
Cost of a major finding: Штраф за значне порушення
Cost of a critical finding, which fails the run whatever the score: Штраф за критичне порушення; заняття не зараховано за будь-якого бала
Lowest passing score: Найменший прохідний бал
Nearest place for the stop before coupling: Найменша відстань зупинки перед зчепленням
Furthest place for the stop before coupling: Найбільша відстань зупинки перед зчепленням
Top speed off trailed points: Найбільша швидкість виїзду з розрізаної стрілки
The pedal may stay down this long without need: Скільки можна без потреби тримати педаль пильності
Standing longer at a signal that permits movement is a delay: Стоянка за дозвільного показання, довша за яку є затримкою
A failed train is secured on a gradient this steep or steeper: Найменший ухил, на якому закріплюють несправний поїзд
The model closes the doors this long before departure time: За скільки до часу відправлення зачиняють двері у зразковій поїздці
The model's speed on nearing «0» or «ОЧ»: Швидкість зразкової поїздки на підході до «0» чи «ОЧ»
The model's speed on green with yellow: Швидкість зразкової поїздки за зеленим із жовтим
The model's speed on green with yellow on the surface: Швидкість зразкової поїздки за зеленим із жовтим на поверхні
A train may leave this much too early: На скільки раніше дозволено відправитися
Highest speed of a works train, which the head of the metro sets: Найбільша швидкість господарського поїзда, яку встановлює начальник метрополітену
Time for the dispatcher to take a call or settle a repeat: Час, щоб ДЦХ відповів на виклик або підтвердив чи виправив повторення
Time for the dispatcher to stop a train on points that lose detection: Час, щоб ДЦХ зупинив поїзд на стрілці, що втратила контроль
Time for the dispatcher to hold, warn or stop trains after taking a call: Час, щоб ДЦХ після доповіді затримав, попередив або зупинив поїзди
A train that meets a danger unwarned is the dispatcher's fault only after this long: Час, після якого ДЦХ відповідає за поїзд, не попереджений про небезпеку
Time for the dispatcher's other steps after taking a call: Час на решту дій ДЦХ після доповіді
A train that stands in a tunnel this long and cannot be reached needs help: Стоянка в тунелі без зв’язку, після якої поїзд потребує допомоги
A train that has stood in a tunnel this long would hold up the next: Стоянка в тунелі, після якої поїзд затримував би наступний
A train this near an open signal is stopped before its route is changed: Відстань до відкритого світлофора, на якій поїзд зупиняють перед зміною маршруту
Share of the dispatcher's messages that are at first repeated wrongly: Частка повідомлень ДЦХ, які спершу повторюють із помилкою
Highest speed on the line, which the head of the railway sets: Найбільша швидкість на дільниці, яку встановлює начальник залізниці
Time to react to something seen, with the brakes' delay: Час реакції на побачене разом із підготовкою гальм до дії
Time for a report, or to secure the train, from the event or the stop: Час на доповідь або закріплення поїзда, від події чи зупинки
Extra time to finish speaking after calling: Додатковий час на доповідь після виклику
Time to find that a stalled train needs help, and to ask for it: Час, щоб з’ясувати, що поїзд потребує допомоги, і затребувати її
Allowed short of a stop mark: Допуск зупинки до знака
A cab signal that clears within this distance of a red has not cleared yet: Шлях після червоного, на якому дозвільний вогонь локомотивного світлофора ще не враховується
A train that runs back further has been set back: Відкочування, довше за яке вважається осаджуванням
The gentlest braking that counts as slowing for the cab signal: Найменше сповільнення, яке зараховано як зниження швидкості за локомотивним світлофором
