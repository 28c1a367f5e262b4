# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Сигнали тривоги
  en: Alarms
entries:
  - id: alarm-general
    clause: isi:X.2
    also: ["isi:X.1"]
    picture: {horn: "-..."}
    name:
      uk: Загальна тривога
      en: General alarm
    meaning:
      uk: Групи з довгого й трьох коротких. Подає будь-хто, коли є загроза руху, треба зняти напругу, сталася аварія, потрібна допомога або відмова гальм загрожує наїздом. Ударами по металу довгий звук передають частим дробом, короткий — одним ударом.
      en: Groups of one long and three short. Anyone gives it when traffic is in danger, the rail must be cut, there is an accident, help is needed, or failed brakes threaten a collision. Beaten on metal, a long sound is a rapid roll and a short one a single blow.
  - id: alarm-fire
    clause: isi:X.3
    picture: {horn: "-.."}
    name:
      uk: Пожежна тривога
      en: Fire alarm
    meaning:
      uk: Групи з довгого й двох коротких. За потреби подає будь-який працівник.
      en: Groups of one long and two short. Any worker gives it when needed.
  - id: alarm-air
    clause: isi:X.4
    also: ["isi:X.6", "isi:X.7"]
    picture: {horn: "........"}
    name:
      uk: Повітряна тривога
      en: Air-raid alarm
    meaning:
      uk: Протяжна сирена або безперервні короткі звуки 2–3 хвилини. На наземній ділянці машиніст подає її за розпорядженням ДЦХ. Відбій оголошують через гучномовці. За потреби наземні вогні закривають світломаскуванням.
      en: A long siren, or short sounds without a break for 2–3 minutes. On the surface a driver sounds it when the dispatcher says. The all-clear is given by loudspeaker. Lights on the surface are screened when needed.
  - id: alarm-chemical
    clause: isi:X.5
    also: ["isi:X.6"]
    picture: {horn: "-."}
    name:
      uk: Радіаційна небезпека, хімічна тривога
      en: Radiation or chemical alarm
    meaning:
      uk: "Групи з довгого й короткого протягом 2–3 хвилин: на наземній ділянці, за розпорядженням ДЦХ. На станціях її оголошують, а в депо ще й б'ють по підвішеному металу."
      en: Groups of one long and one short for 2–3 minutes, on the surface, when the dispatcher says. At stations it is announced, and in depots also beaten on hanging metal.
  - id: alarm-call
    clause: isi:XII.2
    also: ["isi:XII.1"]
    picture: {pulses: {of: lights, seconds: 60}}
    name:
      uk: Аварійно-сповіщувальний сигнал
      en: Emergency call
    meaning:
      uk: Робоче освітлення тунелю мигає хвилину. Локомотивні бригади, керівники робіт і ті, хто працює сам, мають негайно зв'язатися з ДЦХ.
      en: The tunnel's working lights flash for a minute. Train crews, those in charge of work and anyone working alone must speak to the dispatcher at once.
