# Words that tables use for a category, in English and French, without case, accents or punctuation.
total: [total, totals, all, t, grand total, overall, ensemble, tous, toutes, totaux, total general, tot]
unknown:
  [unknown, not stated, not reported, not reported missing, missing, not known, not specified, unspecified, unstated,
   undeclared, not declared, not given, no response, dont know, don t know, dk, ns, n s, nd, n d, unk, u, na, n a,
   non declare, non declares, non declaree, non precise, non specifie, non renseigne, non determine, indetermine,
   inconnu, inconnue, ne sait pas, nsp]
sex:
  male: [male, males, m, man, men, boy, boys, masculine, homme, hommes, h, masculin, masc, garcon, garcons]
  female: [female, females, f, woman, women, w, girl, girls, feminine, femme, femmes, feminin, fem, fille, filles]
  both:
    [both, both sexes, both sex, b, all sexes, persons, all persons, people, male and female, males and females, mf, m f,
     deux sexes, les deux sexes, les deux, les 2 sexes, 2 sexes, tous sexes, ensemble des deux sexes]
  # Counted among both sexes, but neither male nor female.
  unknown: [intersex, other, others, autre, autres]
subgroup:
  all: [all locality types, all localities, all areas, urban and rural, tous milieux]
  urban: [urban, urbain, urbaine, milieu urbain, urban areas]
  rural: [rural, rurale, milieu rural, rural areas]
all_ages: [all ages, all age groups, total all ages, age total, tous ages, tous les ages, tous ages confondus]
flag:
  "true": ["true", "yes", "y", t, "1", vrai, oui]
  "false": ["false", "no", "n", f, "0", faux, non]
months:
  - [jan, january, janv, janvier]
  - [feb, february, fev, fevr, fevrier]
  - [mar, march, mars]
  - [apr, april, avr, avril]
  - [may, mai]
  - [jun, june, juin]
  - [jul, july, juil, juillet]
  - [aug, august, aout]
  - [sep, sept, september, septembre]
  - [oct, october, octobre]
  - [nov, november, novembre]
  - [dec, december, decembre]
