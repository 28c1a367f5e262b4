# Too few air brakes.

steep-permission:
  clause: irp:II.20
  severity: critical
  kept:
    uk: "На крутий спуск — з дозволу диспетчера"
    en: "Went down the steep descent with permission"
  broken:
    uk: "На крутий спуск без дозволу"
    en: "Set off for the steep descent without permission"
  statement:
    uk: "Коли вимкнено половину гальм або несправний поїзд у зчепі не гальмує, рушати перегоном зі спуском від {steep_descent} ‰ лише з повтореного дозволу диспетчера."
    en: "With half the brakes out, or coupled to a train that has none, set off over a descent of {steep_descent}‰ or more only with the dispatcher's permission, repeated."
  reason:
    uk: "Диспетчер спершу звільняє весь перегін попереду."
    en: "The dispatcher first clears the whole run ahead."
  observed:
    default:
      uk: "Поїзд пішов на крутий спуск без дозволу."
      en: "The train went for the steep descent with no permission."

steep-speed:
  clause: irp:II.20
  severity: major
  kept:
    uk: "Швидкість на крутому спуску дотримано"
    en: "Speed kept on the steep descent"
  broken:
    uk: "Перевищено швидкість на крутому спуску"
    en: "Too fast on the steep descent"
  statement:
    uk: "З половиною гальм тримати на спуску від {steep_descent} ‰ не більше {weak_brakes_speed} км/год."
    en: "With half the brakes, keep to {weak_brakes_speed} km/h on a descent of {steep_descent}‰ or more."
  reason:
    uk: "Колодки половини вагонів ледве переважають такий ухил."
    en: "The shoes of half the cars barely outweigh such a slope."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

too-few-brakes:
  clause: irp:III.6.1
  severity: critical
  kept:
    uk: "Без більшості гальм поїзд чекав допомоги"
    en: "Waited for help with most brakes out"
  broken:
    uk: "Рух без більшості гальм"
    en: "Moved with most brakes out"
  statement:
    uk: "Якщо вимкнено понад половину пневматичних гальм, самостійно не їхати, а викликати допоміжний поїзд."
    en: "With more than half the air brakes cut out, do not go on alone: ask for assistance."
  reason:
    uk: "Такий поїзд може не зупинитися."
    en: "Such a train may not stop."
  observed:
    default:
      uk: "Поїзд їхав сам, хоча більшість його гальм вимкнено."
      en: "The train ran on by itself with most of its brakes cut out."
