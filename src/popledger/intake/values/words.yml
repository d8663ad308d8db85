# The words of tables, in the languages in which offices publish. Case, accents and punctuation do not count.
# Each entry is a list with commas. Add a word here, never in code.

# What a word in a label says of the figures under it.
meanings:
  total: >-
    total, totals, all, t, tl, tot, grand total, overall, ensemble, tous, toutes, totaux, total général, totales, todos,
    todas, totais, total geral, totale, totale generale, tutti, tutte, insgesamt, gesamt, zusammen, alle, totaal, totalt, samtliga, i alt,
    ialt, alls, yhteensä, kaikki, kokku, kopā, pavisam, iš viso, ogółem, razem, celkem, spolu, összesen, együtt, ukupno,
    skupaj, svega, gjithsej, toplam, genel toplam, всего, итого, все, всього, усього, разом, общо, укупно, вкупно, барлығы,
    σύνολο, סך הכל, סה"כ, المجموع, مجموع, الإجمالي, إجمالي, الجملة, جملة, المجموع الكلي, جمع, کل, 合计, 总计, 小计, 总数, 总, 合計,
    總計, 小計, 総数, 總數, 総, 總, 計, 计, 계, 합계, 소계, 총, 전체, รวม, ทั้งหมด, jumlah, tổng số, tổng, jumla, कुल, जम्मा, মোট
  unknown: >-
    unknown, not stated, not reported, not reported missing, missing, not known, not specified, unspecified, unstated,
    undeclared, not declared, not given, no response, dont know, don't know, dk, ns, n s, nd, n d, unk, u, na, n a,
    non déclaré, non déclarés, non déclarée, non précisé, non spécifié, non renseigné, non déterminé, indéterminé, inconnu,
    inconnue, ne sait pas, nsp, indeterminate, undetermined, indeterminado, indeterminados, no indicado, sin información,
    no especificado, no especificada, no declarado, no declarada, sin especificar, no consta,
    desconocido, desconocida, ignorado, ignorada, sem declaração, não declarada, não especificado, desconhecida,
    non indicato, unbekannt, ohne Angabe, onbekend, okänd, uppgift saknas, tuntematon, teadmata, nieustalony, nezjištěno,
    nepoznato, ismeretlen, bilinmeyen, не указан, не указавшие, неизвестен, غير مبين, غير محدد, نامشخص, 不详, 不詳, 미상,
    ไม่ทราบ, tidak terjawab, không xác định
  male: >-
    male, males, m, h, man, men, boy, boys, masculine, homme, hommes, masculin, masc, garçon, garçons, hombre, hombres,
    varón, varones, masculino, masculina, masculinos, homem, homens, homes, maschi, maschio, maschile, uomini, männlich, männliche, männliches,
    Männer, maennlich, maenner, Mann, mannen, män, menn, mænd, karlar, miehet, mies, mehed, vīrieši, vyrai, mężczyźni, muži,
    muž, férfi, férfiak, muškarci, muški, muško, moški, bărbați, meshkuj, erkek, мужчины, мужчин, мужской, мужское, муж,
    чоловіки, чоловіча, мъже, мушко, мушки, мажи, ерлер, άρρενες, άνδρες, זכרים, גברים, ذكور, ذكر, الذكور, مرد, 男, 男性, 男子,
    남, 남자, 남성, ชาย, laki-laki, lelaki, pria, nam, wanaume, पुरुष, পুরুষ, gizonak
  female: >-
    female, females, f, w, woman, women, girl, girls, feminine, femme, femmes, féminin, fem, fille, filles, mujer, mujeres,
    femenino, femenina, femeninos, mulher, mulheres, feminino, feminina, mulleres, dones, femmine, femmina, femminile, donne, weiblich,
    weibliche, weibliches, Frauen, Frau, vrouwen, vrouw, kvinnor, kvinna, kvinner, kvinder, konur, naiset, nainen, naised, sievietes,
    moterys, kobiety, ženy, žena, nő, nők, žene, ženski, žensko, ženske, femei, femra, kadın, kadin, женщины, женщин,
    женский, женское, жен, жінки, жіноча, жени, женско, женски, әйелдер, θήλεις, γυναίκες, נקבות, נשים, إناث, أنثى, الإناث,
    زن, 女, 女性, 女子, 여, 여자, 여성, หญิง, perempuan, wanita, nữ, wanawake, महिला, মহিলা, emakumeak
  both: >-
    both, both sexes, both sex, both genders, all sexes, all genders, all persons, male and female, males and females,
    men and women, mf, m f, btsx, deux sexes, les deux sexes, les deux, les 2 sexes, 2 sexes, tous sexes,
    ensemble des deux sexes, hommes et femmes, ambos, ambos sexos, ambos los sexos, ambos os sexos, hombres y mujeres, hm,
    maschi e femmine, beide Geschlechter, Männer und Frauen, mannen en vrouwen, båda könen, män och kvinnor, begge kjønn,
    mehed ja naised, vyrai ir moterys, obě pohlaví, oba spola, ambele sexe, оба пола, мужчины и женщины, обидві статі,
    και των δύο φύλων, كلا الجنسين, مرد و زن, 男女計, 男女合計, 男女合计, 男女, 남녀, laki-laki perempuan, laki-laki dan perempuan
  urban: >-
    urban, urbain, urbaine, urbano, urbana, urbanos, urban areas, cabecera, cabecera municipal, miasta, городское, город, міське, حضر, حضري, 城镇, 城鎮,
    perkotaan, thành thị
  rural: >-
    rural, rurale, rurales, rural areas, rural disperso, centros poblados y rural disperso, wieś, сельское, село, сільське, ريف, قروي, 乡村, 农村, 鄉村, perdesaan, nông thôn
  all_localities: urban and rural, urbain et rural, urbana y rural, городское и сельское
  # Words that say that people are counted.
  people: >-
    population, populations, pop, popn, popest, popestimate, inhabitants, residents, enumerated, habitants, población,
    pob, censada, habitantes, população, població, popolazione, abitanti, residenti, Bevölkerung, Bevölkerungsstand, Wohnbevölkerung,
    Einwohner, Einwohnerzahl, bevolking, inwoners, folkmängd, befolkning, befolkningen, folkemengde, folketal, mannfjöldi,
    väestö, väkiluku, rahvaarv, rahvastik, iedzīvotāji, iedzīvotāju, gyventojai, gyventojų, ludność, ludności, obyvatel,
    obyvatelstvo, obyvateľov, népesség, lakónépesség, stanovništvo, stanovnika, prebivalstvo, populația, populație,
    popullsia, nüfus, население, населения, населення, становништво, πληθυσμός, אוכלוסייה, السكان, سكان, جمعیت, 人口, 인구,
    ประชากร, penduduk, dân số, जनसंख्या
  # Words that fit people, and other things that are counted as well.
  count: >-
    person, persons, people, count, counts, number, numbers, num, no, nr, n, value, values, obs, observation, frequency,
    freq, resident, estimate, estimates, estimated, census, size, absolute, units, effectif, effectifs, nombre, nb, valeur,
    personnes, individus, résidente, residentes, recensement, personas, número, valor, casos, censo, pessoas, persone,
    valore, numero, Personen, Anzahl, Wert, aantal, waarde, personer, antal, antall, henkilöä, hodnota, počet, wartość,
    liczba, osoba, fő, valoare, человек, численность, значение, осіб, عدد, نسمة, 人, 数, 數, 명, 수, คน, จำนวน, jiwa, orang, người
  # Measures that are worked out from counts.
  ratio: >-
    %, ‰, percent, per cent, percentage, percentages, pct, pc, share, proportion, ratio, rate, rates, density, median,
    mean, average, index, cumulative, change, growth, sq km, km, hectares, tfr, isf,
    per 100, per 1000, per 1 000, per 10 000, per 100 000, per hundred, per thousand, per woman, per capita, per square,
    per household, expectancy, dependency, distribution, pourcentage, part, rapport, taux, densité, moyen, moyenne, médian, médiane, cumul,
    cumulé, espérance, superficie, masculinité, porcentaje, porcentual, acumulado, tasa, razón, relación, índice, densidad,
    mediana, media, promedio, esperanza, percentual, percentagem, taxa, razão, proporção, percentuale, tasso, Anteil,
    Prozent, Quote, Durchschnittsalter, Veränderung, gemiddelde, procent, andel, medelålder, osuus, odsetek, podíl, průměrný,
    oran, yüzde, процент, процентах, доля, коэффициент, удельный, средний, медианный, на 1000, نسبة, النسبة, معدل, 比重, 比例,
    性别比, 性比, 百分比, 割合, 構成比, 率, 平均, 中位, 指数, 성비, 구성비, 비율, 평균, 중위, ร้อยละ, rasio, persen, persentase, tỷ lệ, tỷ số
  # What a table of rates is per.
  percent: "%, percent, per cent, percentage, percentages, pct, per 100, per hundred, pourcentage, porcentaje, Prozent, procent"
  per_thousand: >-
    ‰, per 1000, per 1 000, per thousand, pour 1000, pour 1 000, pour mille, por 1000, por 1 000, por mil, por cada 1000,
    por cada 1 000, por cada mil, per mille, je 1000, je 1 000, pro 1000, pro 1 000, auf 1 000, na 1000, na 1 000, на 1000, 천명당, 千対
  per_ten_thousand: per 10000, per 10 000, pour 10000, pour 10 000, por 10 000
  per_hundred_thousand: >-
    per 100000, per 100 000, pour 100000, pour 100 000, por 100000, por 100 000, je 100000, je 100 000, na 100 000, на 100 000
  # The two directions of a move, and its two kinds.
  arrivals: >-
    in, inflow, inflows, arrivals, immigration, immigrations, immigrants, in migrants, in migration, moves in, entrées,
    inmigración, inmigraciones, inmigrantes, imigração, imigrantes, immigrati, immigrazioni, Zuzüge, Zuzug, Zugezogene,
    Einwanderung, immigratie, invandringar, invandring, innvandring, innflytting, indvandring, indvandrede, maahanmuutto,
    sisseränne, imigracja, napływ, přistěhovalí, прибывшие, прибывших, 転入, 전입, 迁入
  departures: >-
    out, outflow, outflows, departures, emigration, emigrations, emigrants, out migrants, out migration, moves out, sorties,
    emigración, emigraciones, emigrantes, emigração, emigrati, emigrazioni, Fortzüge, Fortzug, Wegzüge, Fortgezogene,
    Auswanderung, emigratie, utvandringar, utvandring, utflytting, udvandring, udvandrede, maastamuutto, väljaränne,
    emigracja, odpływ, vystěhovalí, выбывшие, выбывших, 転出, 전출, 迁出
  internal: internal, domestic, interregional, interprovincial, interstate, interne, internes, interna, Binnenwanderung
  international: international, overseas, external, internationale, internacional, exterior, Außenwanderung
  birthplace: >-
    birthplace, place of birth, born in, region of birth, state of birth, province of birth, county of birth, lifetime,
    lieu de naissance, lugar de nacimiento, lugar de nascimento, Geburtsort, 出生地, 출생지
  fathers: >-
    father, fathers, paternal, père, pères, padre, padres, pai, Vater, Vaters, vader, fader, faderns, far, fars, isän,
    ojca, otce, отца, 父, 父の年齢
  # Columns that tell nothing of what is counted.
  bookkeeping: freq, frequency, time frequency, dataflow, structure, action, dataset, table, dguid, vector, coordinate
  unit: unit, units, uom, unité, unidad, unidade, Einheit, enhet, 単位, 单位, 단위
  error: margin of error, moe, standard error
  # The variant of a projection that the others are set about.
  median: median
  hundreds: in hundreds, 百人
  thousands: >-
    thousand, thousands, ths, thsd, thous, millier, milliers, en miles, miles de, millares, mil pessoas, mil habitantes,
    mil personas, milhares, migliaia, Tausend, tsd, duizend, tusen, tusental, tusinde, tuhat, tys, tysiącach, tis, ezer,
    bin kişi, тыс, тысяч, тысячах, тис, хил, χιλιάδες, אלפים, ألف, بالألف, بالآلاف, 千人, 천명, พันคน, ribu, ribuan, nghìn
  ten_thousands: 万人, 萬人, 만명
  millions: million, millions, millones, milhões, milioni, Millionen, mio, млн, 百万人, juta
  # After these, a thousand is not the unit.
  not_a_unit: per, nearest, par, pour, por, cada, je, pro, на, próximo, than, over, under
  year: >-
    year, years, yr, yrs, y, an, ans, année, années, año, años, anos, ano, anys, any, anni, anno, Jahr, Jahre, Jahren,
    Jährige, jaehrige, jaar, jarigen, år, ára, árs, vuotta, vuotiaat, v, aastat, gadi, gads, metai, metų, lat, lata, rok,
    roku, let, roky, rokov, év, éves, godina, godine, leto, ani, vjeç, yaş, год, года, году, лет, г, років, роки, рік, години,
    година, жас, ετών, έτος, έτους, שנים, سنة, سنوات, عام, سال, ساله, 岁, 周岁, 歲, 歳, 才, 年, 세, 년, ปี, tahun, tuổi, वर्ष, mid
  age: >-
    age, ages, aged, agegrp, âgés de, âgée de, âgées de, edad, edades, idade, idades, etária, etário, edat, età, eta, Alter, Altersjahre,
    Altersjahr, Altersgruppe, Altersgruppen, Altersklasse, leeftijd, ålder, alder, aldur, ikä, vanus, vanuserühm, vecums,
    amžius, wiek, wieku, věk, věková, vek, kor, korév, korcsoport, életkor, starost, dob, vârsta, vârste, vârstă, mosha, возраст,
    возрасте, возрастные, вік, възраст, ηλικία, ηλικιών, גיל, العمر, السن, العمرية, الأعمار, سن, 年龄, 年齡, 年齢, 연령, 연령별, 나이, อายุ,
    umur, usia, độ tuổi, nhóm tuổi, yaş grubu, उमेर, आयु
  sex: >-
    sex, sexes, sexe, gender, genre, sexo, sexos, género, sesso, genere, Geschlecht, geslacht, kön, kjønn, køn, kyn, sukupuoli, sugu,
    dzimums, lytis, płeć, pohlaví, pohlavie, nem, spol, gjinia, cinsiyet, пол, стать, φύλο, מין, الجنس, النوع, جنس, 性别, 性別,
    男女別, 성별, เพศ, jenis kelamin, jantina, giới tính
  # Words that add nothing to the others of a label.
  filler: >-
    of, the, in, at, by, as, and, or, from, old, group, groups, completed, de, du, d, des, en, et, ou, le, la, les, l,
    groupe, groupes, révolu, révolus, y, o, el, los, las, grupo, grupos, cumplidos, e, da, das, os, di, i, und, oder, von,
    im, och, og, eller, ja, tai, ir, un, ve, и, в, от, від, і, та, και, و, من, 及, 和, 组, 組, 再掲, うち, 만, dan, và, từ, milieu,
    mother, mothers, mother's, maternal, mère, madre, mãe, Mutter, moeder, 모의, 母の,
    locality, localities, type, types, areas, confondus, milieux, situação do domicílio, nebo, és, vagy, și, lub, ili
  to: to, t, through, thru, à, a, al, até, hasta, bis, tot, till, til, do, до, līdz, iki, έως, إلى, الى, تا, 至, 到, ถึง, sampai, đến
  # Before a number, or after it, for the ages below it.
  under: >-
    <, under, less than, below, lt, younger than, moins, menos, menor, menores, menys, meno, unter, jonger dan, minder dan,
    yngre än, alla, poniżej, méně než, manje od, sub, моложе, младше, менее, под, κάτω, أقل من, کمتر از, 未満, 未滿, 未满, 不满,
    미만, ต่ำกว่า, น้อยกว่า, kurang dari, dưới
  up_to: >-
    <=, ≤, and under, or under, and less, or less, and younger, or younger, and below, et moins, ou moins, y menos,
    fino a, 以下, 이하
  over: >-
    +, plus, p, over, above, older, more, more than, older than, up, upwards, higher, más, mas, mais, més, più, oltre,
    mehr, älter, aelter, über, darüber, ouder, meer, äldre, eldre, derover, yli, vanemad, vairāk, vecāki, vyresni, daugiau,
    więcej, více, viac, idősebb, felett, više, več, peste, lart, üzeri, üstü, старше, более, больше, свыше, понад, повече,
    више, άνω, ומעלה, فأكثر, أكثر, فما فوق, بیشتر, 以上, 이상, ขึ้นไป, ke atas, lebih, trở lên, >, mayores, mayor
  # The oldest ages, from wherever the others end.
  open_group: y open, open ended age class, open age group, classe d'âge ouverte, offene Altersklasse
  # A label with one of these is a kind of people, and not an area.
  kind_of_people: >-
    foreign, foreigner, foreigners, nationals, citizens, married, widowed, divorced, étranger, étrangers, étrangère, mariés,
    célibataires, veufs, extranjero, extranjeros, extranjera, casados, solteros, estrangeiros, stranieri, coniugati,
    Ausländer, ledig, verheiratet, gehuwd, ogifta, иностранцы, 外国人, 외국인
  # The marks of a table that goes on over pages.
  continued: >-
    continued, contd, cont d, concluded, continua, continuação, conclusão, continuación, conclusión, suite, Fortsetzung,
    продолжение, окончание, 续表, lanjutan
  from: ">=, ≥, ge, ab"
  # A heading with one of these is over kinds of area, not areas.
  kind: type, level, kind, niveau, tipo, nivel, Typ, typ
  # A sheet with one of these is named by its number, not by an area.
  table: >-
    table, tab, tabl, sheet, data, page, figure, tableau, feuil, feuille, cuadro, tabla, hoja, tabela, planilha, quadro, tavola,
    foglio, Tabelle, Blatt, tabel, tabell, blad, taulukko, tablica, arkusz, tablo, лист, таблица, табл, جدول, 表
  infancy: >-
    month, months, week, weeks, day, days, mois, semaines, jours, mes, mês, meses, días, dias, mesi, Monate, месяцев, 个月

# What a table is about, where that is not simply people. A word that fits several stands under each, and the figures
# show which it is.
subjects:
  deaths: >-
    deaths, death, died, deceased, mortality, décès, décédés, mortalité, defunciones, defunción, muertes, fallecidos,
    fallecimientos, mortalidad, defuncions, óbitos, mortes, mortalidade, morti, decessi, deceduti, mortalità, Gestorbene,
    Gestorbenen, Verstorbene, Sterbefälle, Todesfälle, overledenen, overleden, overlijdens, sterfgevallen, sterfte, döda,
    dödsfall, avlidna, døde, dødsfall, dødsfald, dánir, kuolleet, kuolleiden, surmad, surnud, mirušie, mirušo, mirusieji,
    mirusiųjų, zgony, zmarli, zemřelí, zemřelých, zomretí, úmrtí, halálozás, halálozások, meghaltak, umrli, decese, decedați,
    vdekje, vdekjet, ölüm, ölümler, умершие, умерших, смертность, померлі, померлих, умирания, умрели, умрли, θάνατοι, פטירות,
    الوفيات, وفيات, فوت, 死亡, 사망, การตาย, kematian, tử vong
  births: >-
    births, live birth, liveborn, birth count, birth order, order of birth, fertility, naissances, nés vivants, natalité,
    nacimientos, nacidos, natalidad, naixements, nascimentos, nascidos, nados vivos, nati, nascite, Geborene, Geborenen,
    Lebendgeborene, Lebendgeburten, Geburten, geboorte, geboorten, geboortes, levend geboren, levendgeborenen, födda, fødte,
    levendefødte, fødsler, fæddir, syntyneet, elussünnid, sünnid, dzimušie, dzimušo, gimusieji, urodzenia, narození,
    narodení, živonarodení, élveszületés, élveszületések, születések, živorođeni, živorojeni, născuți, lindje, lindjet,
    doğumlar, родившиеся, родившихся, рождаемость, народжені, живонароджені, живородени, живорођени, γεννήσεις, לידות, المواليد,
    出生数, 출생아, การเกิด, kelahiran
  fertility: >-
    fertility, fertility rate, fertility rates, birth rate, birth rates, births per, asfr, asfrs, fécondité, fecundidad, fecundidade,
    fecondità, Geburtenziffer, Geburtenziffern, Fertilitätsrate, Fertilitätsraten, vruchtbaarheid, vruchtbaarheidscijfers,
    fruktsamhet, fruktsamhetstal, fruktbarhet, fruktbarhetsrate, fertilitet, fertilitetskvotienter, frjósemi,
    hedelmällisyysluvut, płodność, płodności, plodnost, plodnosti, termékenység, doğurganlık, рождаемости, 出生率, 生育率, 출산율
  survival: >-
    life table, life tables, mortality, mortality rate, mortality rates, death rate, death rates, survivors, surviving,
    probability of dying, probability of death, table de mortalité, tables de mortalité, mortalité, survivants, survie,
    tabla de mortalidad, tablas de mortalidad, tabla de vida, tablas de vida, mortalidad, supervivencia, supervivientes,
    sobrevivientes, tábua de mortalidade, tábuas de mortalidade, mortalidade, sobreviventes, tavole di mortalità,
    sopravviventi, Sterbetafel, Sterbetafeln, Überlebende, overlevingstafels, sterftekans, livslängdstabell, kvarlevande,
    dødelighetstabell, overlevende, tablica trwania życia, úmrtnostní tabulky, 生命表, 生存数, 死亡率, 생명표, 생존자, 사망률
  migrants: >-
    migrants, migration, migrations, movers, mover count, moves, flows, inflow, inflows, outflow, outflows, arrivals,
    departures, immigrants, emigrants, immigration, emigration, immigrations, emigrations, in migrants, out migrants,
    in migration, out migration, moves in, moves out, migración, migraciones, inmigración, inmigraciones, emigración,
    emigraciones, inmigrantes, emigrantes, migrantes, imigrantes, imigração, emigração, migração, immigrati, emigrati,
    immigrazioni, emigrazioni, Wanderungen, Zuzüge, Fortzüge, Wegzüge, Zugezogene, Fortgezogene, Einwanderung, Auswanderung,
    immigratie, emigratie, verhuizingen, flyttningar, invandringar, utvandringar, invandring, utvandring, flyttinger,
    innvandring, utvandring, innflytting, utflytting, flytninger, indvandring, udvandring, indvandrede, udvandrede,
    maahanmuutto, maastamuutto, sisseränne, väljaränne, migracje, imigracja, emigracja, přistěhovalí, vystěhovalí, göç, миграция,
    migracija, migracije, migrace, migrácia, migrācija, migrație, migrazioni, migratie, vándorlás, selitve, міграція, миграции,
    прибывшие, прибывших, выбывшие, выбывших, 転入, 転出, 전입, 전출, 이동자, 迁入, 迁出
  participation: >-
    labour force participation, labor force participation, participation rate, participation rates, activity rate,
    activity rates, headship rate, headship rates, enrolment rate,
    enrolment rates, enrollment rate, enrollment rates, attendance rate, attendance rates, lfpr, taux d'activité,
    taux de scolarisation, tasa de actividad, tasas de actividad, tasa de participación, taxa de participação,
    taxa de atividade, tasso di attività, Erwerbsquote, Erwerbsquoten
  # Things that are laid out like a census, and are no input table.
  other: >-
    marriages, divorces, brides, bridegrooms, households, household size, hh, dwellings, families, cases, patients, admissions,
    doses, vaccinated, vaccinations, pupils, students, enrolment, enrollment, employed, unemployed, employment, unemployment,
    labour force, labor force, voters, exposure, abortions, net migration, net migrants, natural increase, mariages, ménages,
    logements, élèves, chômeurs, matrimonios, divorcios, hogares, viviendas, alumnos, alumnado, ocupados, casamentos,
    domicílios, matrimoni, famiglie, occupati, Eheschließungen, Ehescheidungen, Haushalte, Privathaushalte, Schüler,
    Erwerbstätige, Arbeitslose, huwelijken, huishoudens, leerlingen, hushåll, husholdninger, husstande, sysselsatta, sysselsatte,
    expenditure, spending, income, earnings, wages, salaries, currency, dollars, euros, dépenses, revenus, salaires, gasto,
    gastos, ingresos, salarios, Ausgaben, Einkommen, małżeństwa, sňatky, домохозяйств, браки, الأسر, 户数, 戶數, 世帯, 세대, 가구
  # These make a table of deaths or births one of only some of them.
  some_events: >-
    deaths from, deaths due to, deaths involving, deaths caused, related deaths, excess, avoidable, expected deaths,
    infant deaths, infant mortality, child mortality, neonatal, perinatal, maternal deaths, maternal mortality, fetal, foetal,
    fetales, fetais, stillbirths, still births, stillborn, mortinatos, mort nés, Totgeborene, covid, coronavirus, sars, cancer,
    cancers, neoplasms, tumeurs, tumores, suicide, suicides, suicidios, Suizide, homicide, homicides, homicidios, accident,
    accidents, accidentes, violent, violentas, external causes, causas externas, poisoning, overdose, drug, drugs, alcohol,
    influenza, pneumonia, disease, diseases, diabetes, hiv, malaria, tuberculosis, weekly, week number, hebdomadaires,
    semanales, wöchentliche, mortalité infantile, mortalidad infantil, defunciones infantiles, outside marriage,
    within marriage, nuptial, stock, stocks, visitor, visitors, tourist, tourists, asylum,
    hors mariage, multiple births, twins, first births, teenage, cesarean, caesarean, preterm

# Words of a subject that also say that a figure is a rate.
rates: >-
  fertility rate, fertility rates, birth rate, birth rates, births per, asfr, asfrs, mortality rate, mortality rates, death rate,
  death rates, Geburtenziffer, Geburtenziffern, 出生率, 生育率, 출산율, 死亡率, 사망률, 합계출산율, 合計特殊出生率, Erwerbsquote, Erwerbsquoten,
  participation rate, participation rates, activity rate, activity rates

# Headings by which a publisher's files are known to be in thousands, which they do not say: the UN's bulk downloads.
in_thousands:
  - LocID, VarID, Variant

# Without their accents these would be other words.
accented: nő, nữ, älter, més, év

# Which is male and which female, where a table gives them one letter each. M may be a man, or a mujer.
sex_letters: h m, m k, m v, l p, e k, м ж, m z, m n
neither_sex: intersex, other, others, autre, autres, divers

numbers:
  - zero, zéro, cero
  - one, un, une, uno, um, ein, einem, одного, سنة واحدة
  - two, deux, dos, dois
  - three, trois, tres
  - four, quatre, cuatro, quatro
  - five, cinq, cinco
  - six, seis
  - seven, sept, siete, sete
  - eight, huit, ocho, oito
  - nine, neuf, nueve, nove
  - ten, dix, diez, dez

months:
  - jan, january, janv, janvier, enero, ene, janeiro, gennaio, Januar, januari, января, январь
  - feb, february, fév, févr, février, febrero, fevereiro, febbraio, Februar, februari, февраля
  - mar, march, mars, marzo, março, März, maart, марта
  - apr, april, avr, avril, abril, aprile, апреля
  - may, mai, mayo, maio, maggio, mei, maj, мая
  - jun, june, juin, junio, junho, giugno, Juni, июня
  - jul, july, juil, juillet, julio, julho, luglio, Juli, июля
  - aug, august, août, agosto, augustus, августа
  - sep, sept, september, septembre, septiembre, set, setembro, settembre, сентября
  - oct, october, octobre, octubre, out, outubro, ottobre, Oktober, okt, октября
  - nov, november, novembre, noviembre, novembro, ноября
  - dec, december, décembre, diciembre, dic, dezembro, dicembre, Dezember, декабря

head: head, head of household, household head, householder, head householder, chef, chef de ménage
flag:
  "true": true, yes, y, t, 1, vrai, oui
  "false": false, no, n, f, 0, faux, non

# A heading with one of these words is over...
hints:
  # ...areas,
  area: >-
    area, areas, geo, geography, geographic, geographical, geopolitical, location, place, territory, residence, zone,
    territoire, géographique, territorio, território, entidad, geográfica, geográfico, localidad, Gebiet, regio, regios,
    område, alue, piirkond, teritorija, teritorinis, území, uzemi, vuzemi, terület, jednostka terytorialna, территория,
    територія, المنطقة, 地区, 地域, 區域, 全国, 行政区, 행정구역, 지역, 시군구, 시도별, พื้นที่, wilayah, địa phương
  # ...the two ends of a move,
  origin: >-
    origin, origins, from, previous, former, ago, move out, moved from, departure, birth, born, origine, antérieure, départ,
    origen, procedencia, anterior, origem, Herkunft, von, Wegzugsort, från, fra, utflyttningslän, lähtöalue, 전출지, 移動前
  destination: >-
    destination, destinations, current, present, move in, moved to, arrival, actuelle, arrivée, destino, actual, atual,
    destinazione, Ziel, nach, Zuzugsort, inflyttningslän, tuloalue, 전입지, 移動後
  # ...codes, or their names,
  code: code, codes, cod, cd, id, pcode, fips, iso, gid, código, clave, cve, codice, kod, kode, kods, koodi, код, コード, 代码, 代碼, 코드
  name: name, names, nm, label, nom, libellé, nombre, nome, naam, namn, navn, nazwa, název, наименование, 名称, 名稱, 名
  # ...kinds of people,
  category: >-
    marital, civil, matrimonial, Familienstand, civilstånd, sivilstand, civilstand, siviilisääty, burgerlijke, conjugal,
    nationality, nationalité, nacionalidad, nacionalidade, Nationalität, nationaliteit, citizenship, citizen, cittadinanza,
    Staatsangehörigkeit, medborgarskap, statsborgerskab, statsborgerskap, državljanstvo, državljanstva, obywatelstwo, občanství,
    гражданство, kodakondsus, pilsonība, kansalaisuus, ethnic, ethnicity, etnia, race, raça, hispanic, ancestry, herkomst,
    birth, naissance, nacimiento, Geburtsort, religion, language, education, escolaridad, literacy, disability,
    birth order, order of birth, live birth, background, origin, born, cause, causes, causa, causas, Todesursache, dödsorsak, dødsårsak, dødsårsag, doodsoorzaak, icd,
    parity, rang, orden,
    population group, population type, Bevölkerungstyp, национальность, الجنسية, 国籍, 婚姻
  # ...measures, or their units,
  measure: >-
    measure, measures, indicator, indicateur, indicador, indic, statistic, statistics, variable, variável, concept, concepts,
    series, item, unit, units, uom, unité, unidad, unidade, Einheit, scalar, contents, tabellinnehåll, statistikkvariabel,
    tiedot, tipo dato, показатель, 単位, 单位, 表章項目, 항목, 단위
  # ...versions of the whole table,
  version: variant, variants, variante, varianten, scenario, scenarios, scénario, escenario, Szenario, projection series, вариант
  # ...or remarks, which tell no figures apart.
  remark: >-
    note, notes, remark, remarks, observaciones, Bemerkung, Bemerkungen, footnote, footnotes, flag, flags, status, symbol, comment, comments, source, update, updated, published,
    start, end, released, release, extracted, exported, generated, created, printed, downloaded, accessed, retrieved, revised,
    mise à jour, consulta, actualización, elaboración, atualização, erstellt, abgerufen, reliability, decimals

# Other headings for a column, the most telling first. Every column also answers to its own name.
columns:
  census_id: >-
    census, recensement, census name, sample, échantillon, census year, année du recensement, year, année, time,
    reference year, time period, period
  area_id: >-
    area code, geo code, geocode, geo id, code, id, pcode, area, area name, geographic area, geographical area, geography,
    geo, location, place, zone, zone géographique, territoire, entité, name, nom, residence, place of residence,
    lieu de résidence, current residence, destination, dest
  area_name: name, nom, libellé, label
  level: niveau, type, area type, admin level
  parent_id: parent, parent code, parent area, parent name
  common_area_id: common area, to, to area, target, target area, vers
  birth_area_id: birth area, birthplace, place of birth, born in, region of birth, birth region, lieu de naissance, origin
  previous_area_id: previous area, previous residence, residence five years ago, résidence antérieure, origin, orig, from
  schedule_id: schedule, sample
  person_count: population, pop, persons, people, count
  migrant_count: migrants, movers
  rate: migration rate, taux
  origin_id: origin, origine, from, from area, pcod from, from region, from district
  destination_id: destination, to, to area, pcod to, to region, to district
  age: >-
    ages, age group, age groups, age grp, age range, age band, age class, age category, age in years, age years, single age,
    single year of age, age in single years, age in completed years, completed years, age label, five year age group,
    5 year age group, groupe d'âge, groupe d'âges, groupes d'âge, groupes d'âges, groupe âge, tranche d'âge, tranches d'âge,
    tranche âge, classe d'âge, classe d'âges, âge révolu, âge en années, année d'âge, age of mother, âge de la mère, edad,
    idade, age start, age5, x
  subgroup: >-
    locality, type of locality, locality type, urban rural, residence type, type of residence, milieu, milieu de résidence,
    sous groupe
  census_date: date, reference date, date du recensement, date de référence
  year: année, period, période, periodo, período, Perioden, time, time period, years, Zeit, tid, Stichtag
  month: mois, date
  life_table_id: life table, table, table de mortalité
  fertility_id: fertility, schedule
  scenario_id: scenario, variant, variante
  measure: indicator, indicateur, mesure
  weight: share, poids, part, proportion
  mx: nmx, mx1, death rate, mortality rate, central death rate, age specific death rate, taux de mortalité, tasa de mortalidad
  qx: >-
    nqx, probability of dying, probability of death, death probability, probdeath, quotient de mortalité, probabilidad de muerte,
    Sterbewahrscheinlichkeit, sterftekans, 사망확률
  lx: >-
    survivors, number of survivors, number surviving, number left alive, survivants, supervivientes, sobrevivientes, sobreviventes,
    sopravviventi, Überlebende, kvarlevande, overlevende, 生存数, 생존자
  person_years: nlx, pylived
  family: type mlt, type, model, pattern, famille
  e0: level, life expectancy
  net_count: net migrants, net migration, migrants, solde migratoire
  asfr: fertility rate, age specific fertility rate, rate, taux, taux de fécondité, fx, nfx
  subscriber_count: subscribers, abonnés
  # A publisher's export may hold several versions of one series.
  record_type: ""
  source_year: ""
# Headings that fit too many things to tell which table a file is.
loose: rate, taux, variant, variante, type, model, pattern, level, date, share, part, proportion, table, from, to, value

# Columns of areas at a named level. A file with several of them holds its own hierarchy.
levels:
  country: country or area, countries, cntry, pays, país, paese, nation, страна, 国家, adm0, admin0
  region: regions, région, región, região, regione, регион, область, regiune
  province: provinces, provincia, provincias, província, provincie, provinsi, województwo, il, 省, 都道府県, 시도, จังหวัด, tỉnh
  state: states, stname, état, estado, uf, unidade da federação, entidad federativa, Bundesland, Kanton, negeri
  governorate: gouvernorat, wilaya, المحافظة
  county: counties, ctyname, comté, län, fylke, maakond, megye, județ, powiat, Kreis
  department: département, departamento, prefecture, cercle
  division: ""
  district: districts, distrito, distt, Bezirk, okres, район, kabupaten
  subcounty: sub county, sous préfecture
  subdistrict: sub district, arrondissement, sub metro
  municipality: >-
    municipalities, commune, lga, city, town, ville, municipio, municipios, comuna, comune, concelho, Gemeinde, gemeente,
    kommun, kommune, kunta, gmina, obec
  constituency: ""
  ward: canton, parish, quartier
  village: ""
  enumeration area: ea
  adm1: admin1
  adm2: admin2
  adm3: admin3
  adm4: admin4
