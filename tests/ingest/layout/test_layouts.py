"""Small invented tables in the layouts that publishers and programs use."""

import pytest

from breakstudy.core.errors import InputError
from tests.ingest.reading import NAN, assert_panel, load, notes, read

QUARTERS = "1999Q3 1999Q4 2000Q1"
MONTHS = "1999-11 1999-12 2000-01"
YEARS = "1998 1999 2000"
A, B = [1.5, 2.5, 3.5], [4.25, 5.25, 6.25]

LAYOUTS = {
    "title, units and footnotes": (
        "Table 3: Output, 1999\nSource: Office, 2001\n\ndate,gdp,cpi\n,bn,index\n1999Q3,1.5,4.25\n\n"
        "1999Q4,2.5,5.25\n,,\n2000Q1,3.5,6.25\n\nNote: revised in 2001\n(1) provisional,,\n",
        QUARTERS,
        {"gdp": A, "cpi": B},
    ),
    "newest first": ("Date,a\n2000-01,3.5\n1999-12,2.5\n1999-11,1.5\n", MONTHS, {"a": A}),
    "unnamed dates": (",a\n1998,1.5\n1999,2.5\n2000,3.5\n", YEARS, {"a": A}),
    "dates last": ("a,when\n1.5,1999Q3\n2.5,1999Q4\n3.5,2000Q1\n", QUARTERS, {"a": A}),
    "no header": ("1999Q3,1.5,4.25\n1999Q4,2.5,5.25\n2000Q1,3.5,6.25\n", QUARTERS, {"y1": A, "y2": B}),
    "empty margin": (",,\n,Year,a\n,1998,1.5\n,1999,2.5\n,2000,3.5\n", YEARS, {"a": A}),
    "month before year": ("month,year,a\n11,1999,1.5\n12,1999,2.5\n1,2000,3.5\n", MONTHS, {"a": A}),
    "year, quarter and month": (
        "year,quarter,month,a\n1999,4,11,1.5\n1999,4,12,2.5\n2000,1,1,3.5\n",
        MONTHS,
        {"a": A},
    ),
    "year, month and day": (
        "year,month,day,a\n2001,1,31,1.5\n2001,2,1,2.5\n2001,2,2,3.5\n",
        "2001-01-31 2001-02-01 2001-02-02",
        {"a": A},
    ),
    "year beside a full date": (
        "year,date,a\n1999,1999-11-01,1.5\n1999,1999-12-01,2.5\n2000,2000-01-01,3.5\n",
        MONTHS,
        {"year": [1999, 1999, 2000], "a": A},
    ),
    "year once, roman quarters": (",,a\n1999,III,1.5\n,IV,2.5\n2000,I,3.5\n", QUARTERS, {"a": A}),
    "year once in the same column": ("period,a\n1999 Q3,1.5\nQ4,2.5\n2000 Q1,3.5\n", QUARTERS, {"a": A}),
    "years as headings": (
        "period,a\n1999,\nNovember,1.5\nDecember,2.5\n2000,\nJanuary,3.5\n",
        MONTHS,
        {"a": A},
    ),
    "repeated header": ("date,a\n1998,1.5\n1999,2.5\ndate,a\n2000,3.5\n", YEARS, {"a": A}),
    "total row": ("year,a\n1998,1.5\n1999,2.5\n2000,3.5\nTotal,7.5\n", YEARS, {"a": A}),
    "release date as title": (
        "March 2001\nmonth,a\nNov 1999,1.5\nDec 1999,2.5\nJan 2000,3.5\n",
        MONTHS,
        {"a": A},
    ),
    "comment header": ("# made by a script\n# year a\n1998 1.5\n1999 2.5\n2000 3.5\n", YEARS, {"a": A}),
    "merged headers": (
        ",France,,Italy,\nyear,gdp,cpi,gdp,cpi\n1998,1.5,4.25,1.5,4.25\n1999,2.5,5.25,2.5,5.25\n"
        "2000,3.5,6.25,3.5,6.25\n",
        YEARS,
        {"France_gdp": A, "France_cpi": B, "Italy_gdp": A, "Italy_cpi": B},
    ),
    "ONS": (
        '"Title","Gross domestic product: chained"\n"CDID","ABCD"\n"Source dataset ID","QNA"\n"PreUnit","£"\n'
        '"Unit","m"\n"Release date","30-09-2001"\n"Next release","22 December 2001"\n"Important notes",\n'
        '"1998","9"\n"1999","10"\n"1999 Q3","1.5"\n"1999 Q4","2.5"\n"2000 Q1","3.5"\n',
        QUARTERS,
        {"ABCD": A},
    ),
    "Bank of England": (
        '"Date","Monthly average of the policy rate   [a] [b]   IUMABCDE"\n"31 Jan 00","3.5"\n'
        '"31 Dec 99","2.5"\n"30 Nov 99","1.5"\n',
        MONTHS,
        {"IUMABCDE": A},
    ),
    "Bundesbank": (
        '"";BBK01.AB0001;BBK01.AB0001_FLAGS\n"";Zinssatz / Monatsende;\nEinheit;% p.a.;\nDimension;Eins;\n'
        "Stand vom;01.02.2001 10:15:00 Uhr;\n1999-11;1,5;\n1999-12;2,5;\n2000-01;3,5;Vorläufiger Wert\n"
        '"";Bemerkung: ab 2000 neue Methode;\n',
        MONTHS,
        {"BBK01.AB0001": A},
    ),
    "INSEE": (
        '"Libellé";"Indice des prix";"Codes"\n"idBank";"001234567";""\n'
        '"Dernière mise à jour";"15/02/2001 08:45";""\n"Période";"";""\n'
        '"2000-T1";"3.5";"P"\n"1999-T4";"2.5";"A"\n"1999-T3";"1.5";"A"\n',
        QUARTERS,
        {"001234567": A},
    ),
    "BLS list": (
        "Series Id:,CUUR0000XX0\nArea:,U.S. city average\n\nSeries ID,Year,Period,Value\n"
        "CUUR0000XX0,1999,M11,1.5\nCUUR0000XX0,1999,M12,2.5\nCUUR0000XX0,1999,M13,2.0\n"
        "CUUR0000XX0,2000,M01,3.5(P)\n",
        MONTHS,
        {"Value": A},
    ),
    "BLS flat file": (
        "series_id   \tyear\tperiod\t   value\tfootnote_codes\n"
        + "".join(
            f"{name}  \t{year}\t{period}\t  {value}\t\n"
            for name, values in (("LNS1", A), ("LNS2", B))
            for (year, period), value in zip(
                [(1999, "Q03"), (1999, "Q04"), (2000, "Q01")], values, strict=True
            )
        ),
        QUARTERS,
        {"LNS1": A, "LNS2": B},
    ),
    "a column a month": (
        "Series Id:,LNS1\n\nYear,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Annual,HALF1\n"
        "1999,,,,,,,,,,,1.5,2.5,2.0,\n2000,3.5,,,,,,,,,,,,,\n",
        MONTHS,
        {"value": A},
    ),
    "a column a quarter": ("Year,Qtr1,Qtr2,Qtr3,Qtr4\n1999,,,1.5,2.5\n2000,3.5,,,\n", QUARTERS, {"value": A}),
    "BEA": (
        '"Table 1.1.6. Real product"\n"[Billions of dollars]"\n"Last Revised on: March 1, 2001"\n\n'
        "Line,,1999,1999,2000\nLine,,Q3,Q4,Q1\n1,  Product,1.5,2.5,3.5\n,Addenda:,,,\n"
        "2,Goods,4.25,5.25,6.25\n"
        '"Legend / Footnotes:"\n',
        QUARTERS,
        {"Product": A, "Goods": B},
    ),
    "years merged over quarters": (",1999,,2000\n,III,IV,I\na,1.5,2.5,3.5\n", QUARTERS, {"a": A}),
    "StatCan": (
        "REF_DATE,GEO,DGUID,Products,UOM,UOM_ID,VECTOR,COORDINATE,VALUE,STATUS,SYMBOL,DECIMALS\n"
        + "".join(
            f"{month},Canada,2016A0001,{product},2002=100,17,{vector},{place},{values[i]},,,1\n"
            for i, month in enumerate(["1999-07", "1999-10", "2000-01"])
            for product, vector, place, values in (("All items", "v101", 2.2, A), ("Food", "v102", 2.3, B))
        ),
        QUARTERS,
        {"v101": A, "v102": B},
    ),
    "SDMX-CSV": (
        "DATAFLOW,LAST UPDATE,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
        + "".join(
            f"ESTAT:X(1.0),21/03/01 23:00:00,Q,PC,{geo},{period},{value},{'p' * (value > 6)}\n"
            for geo, values in (("AT", A), ("BE", B))
            for period, value in zip(["1999-Q3", "1999-Q4", "2000-Q1"], values, strict=True)
        ),
        QUARTERS,
        {"AT": A, "BE": B},
    ),
    "SDMX-CSV with labels": (
        "Export,Downloaded at\n,2001-02-21\n\n"
        "FREQ:Frequency,REF_AREA:Reference area,TIME_PERIOD:Period,OBS_VALUE:Value,Observation "
        "value,DECIMALS\n"
        + "".join(
            f"Q:Quarterly,{area},{period},{value},,2\n"
            for area, values in (("AT:Austria", A), ("BE:Belgium", B))
            for period, value in zip(QUARTERS.split(), values, strict=True)
        ),
        QUARTERS,
        {"AT": A, "BE": B},
    ),
    "GENESIS flat file": (
        "Statistik_Code;Zeit_Label;Zeit;1_Code;1_Label;2_Code;2_Label;Index;Index__q\n"
        + "".join(
            f"61111;Jahr;{1999 + n // 4};DG;Land;QUART{n % 4 + 1};Quartal;{n},5;e\n" for n in range(1, 5)
        ),
        "1999Q2 " + QUARTERS,
        {"Index": [*A, 4.5]},
    ),
    "money stocks are no months": (
        "year,series,value\n1998,M1,1.5\n1998,M2,4.25\n1999,M1,2.5\n1999,M2,5.25\n2000,M1,3.5\n"
        "2000,M2,6.25\n",
        YEARS,
        {"M1": A, "M2": B},
    ),
    "a count of months is no date": ("year,month\n1998,3\n1999,11\n2000,7\n", YEARS, {"month": [3, 11, 7]}),
    "R's printed series": (
        "     Qtr1 Qtr2 Qtr3 Qtr4\n1998 1 2 3 4\n1999 5 6 7 8\n2000 9 10 11 12\n",
        "1998Q1 1998Q2 1998Q3 1998Q4 1999Q1 1999Q2 " + QUARTERS + " 2000Q2 2000Q3 2000Q4",
        {"value": list(range(1, 13))},
    ),
    "labels on the right": ("2000,1999,1998,country\n3.5,2.5,1.5,Chile\n", YEARS, {"Chile": A}),
    "two spellings of the date": (
        "date,a,date2,b\n1999q3,1.5,1999-09-30,4.25\n1999q4,2.5,1999-12-31,5.25\n2000q1,3.5,2000-03-31,6.25\n",
        QUARTERS,
        {"a": A, "b": B},
    ),
    "units in an undated file": ("a,b\n(m),(s)\n1.5,4.25\n2.5,5.25\n3.5,6.25\n", "1 2 3", {"a": A, "b": B}),
    "OECD, with three frequencies": (
        "LOCATION,INDICATOR,SUBJECT,FREQUENCY,TIME,Value,Flag Codes\nAUS,CPI,TOT,A,1999,9,\n"
        "AUS,CPI,TOT,Q,1999-Q4,8,\n"
        + "".join(
            f"{place},CPI,{subject},M,{period},{value},\n"
            for place, subject, values in (("AUS", "TOT", A), ("AUS", "FOOD", B), ("AUT", "TOT", B))
            for period, value in zip(MONTHS.split(), values, strict=True)
        ),
        MONTHS,
        {"AUS_TOT": A, "AUS_FOOD": B, "AUT_TOT": B},
    ),
    "series that never overlap": (
        "series,year,value\na,1997,1\na,1998,2\nb,1999,3\nb,2000,4\n",
        "1997 " + YEARS,
        {"a": [1, 2, NAN, NAN], "b": [NAN, NAN, 3, 4]},
    ),
    "panel with numeric ids": (
        "id,year,x,z\n1,1998,1.5,1\n1,1999,2.5,1\n1,2000,3.5,1\n2,1998,4.25,0\n2,1999,5.25,0\n"
        "2,2000,6.25,0\n",
        YEARS,
        {"x_1": A, "x_2": B, "z_1": [1, 1, 1], "z_2": [0, 0, 0]},
    ),
    "IMF outlook": (
        "WEO Country Code\tISO\tWEO Subject Code\tCountry\tUnits\t1998\t1999\t2000\tEstimates Start After\n"
        "111\tUSA\tNGDP\tUnited States\tDollars\t1,001.500\t1,002.500\tn/a\t1999\n"
        "111\tUSA\tLUR\tUnited States\tPercent\t1.500\t2.500\t3.500\t2000\n"
        "112\tGBR\tNGDP\tUnited Kingdom\tPounds\t4.250\t5.250\t6.250\t1999\n"
        "112\tGBR\tLUR\tUnited Kingdom\tPercent\t--\t2.500\t3.500\t1999\n\n"
        "International Monetary Fund, 2001\n",
        YEARS,
        {"USA_NGDP": [1001.5, 1002.5, NAN], "USA_LUR": A, "GBR_NGDP": B, "GBR_LUR": [NAN, 2.5, 3.5]},
    ),
    "World Bank DataBank": (
        "Series Name,Series Code,Country Name,Country Code,1998 [YR1998],1999 [YR1999],2000 [YR2000]\n"
        "Growth,NY.GDP.ZG,Chile,CHL,1.5,2.5,3.5\nGrowth,NY.GDP.ZG,Peru,PER,..,5.25,6.25\n,,,,,,\n"
        "Data from database: Indicators,,,,,,\n",
        YEARS,
        {"CHL": A, "PER": [NAN, 5.25, 6.25]},
    ),
    "Eurostat workbook, with flag columns": (
        "Data extracted on 01/02/2001,,,,,,\nTIME,1998,,1999,,2000,\nGEO (Labels),,,,,,\n"
        "Belgium,1.5,,2.5,b,3.5,p\nSpain,4.25,e,5.25,,6.25,\n\nSpecial value,,,,,,\n:,not available,,,,,\n",
        YEARS,
        {"Belgium": A, "Spain": B},
    ),
    "BIS": (
        "FREQ,Frequency,REF_AREA,Reference area,Series,1999-Q3,1999-Q4,2000-Q1\n"
        "Q,Quarterly,AU,Australia,Q:AU,1.5,2.5,3.5\nQ,Quarterly,BE,Belgium,Q:BE,4.25,5.25,6.25\n",
        QUARTERS,
        {"Q:AU": A, "Q:BE": B},
    ),
    "RBA": (
        "G1 PRICES,,\nTitle,Price index,Year-ended inflation\nDescription,All groups,All groups; change\n"
        "Frequency,Quarterly,Quarterly\nUnits,Index,Per cent\n,,\nSource,ABS,ABS\n"
        "Publication date,25-Jan-2001,25-Jan-2001\nSeries ID,GCPI,GCPIYP\nSep-1999,1.5,4.25\n"
        "Dec-1999,2.5,5.25\nMar-2000,3.5,6.25\n",
        QUARTERS,
        {"GCPI": A, "GCPIYP": B},
    ),
    "Federal Reserve Board": (
        '"Series Description","Yield at 10 years"\n"Unit:","Percent:_Per_Year"\n"Multiplier:","1"\n'
        '"Unique Identifier: ","H15/H15/RIF10_N.M"\n"Time Period","RIF10_N.M"\n'
        "1999-11,1.5\n1999-12,ND\n2000-01,3.5\n",
        MONTHS,
        {"RIF10_N.M": [1.5, NAN, 3.5]},
    ),
    "Ken French": (
        "This file was made in 2001.\nMissing data are indicated by -99.99 or -999.\n\n,Mkt-RF,RF\n"
        "199911,   1.5,  4.25\n199912,   2.5, -99.99\n200001,   3.5,  6.25\n\n"
        " Annual Factors: January-December \n,Mkt-RF,RF\n  1999,  9.1,  8.1\n  2000,  7.1,  6.1\n\n"
        "Copyright 2001\n",
        MONTHS,
        {"Mkt-RF": A, "RF": [4.25, NAN, 6.25]},
    ),
    "Ken French, spaced": (
        "This file was made in 2001.\n\n        Mkt-RF      RF\n199911    1.5    4.25\n"
        "199912    2.5    5.25\n"
        "200001    3.5    6.25\n",
        MONTHS,
        {"Mkt-RF": A, "RF": B},
    ),
    "yfinance": (
        "Price,Close,Open\nTicker,XYZ,XYZ\nDate,,\n2001-01-04 00:00:00-05:00,1.5,4.25\n"
        "2001-01-05 00:00:00-05:00,2.5,5.25\n2001-01-08 00:00:00-05:00,3.5,6.25\n",
        "2001-01-04 2001-01-05 2001-01-08",
        {"Close": A, "Open": B},
    ),
    "R write.csv": (
        '"","date","a"\n"1",1999-11-01,1.5\n"2",1999-12-01,2.5\n"3",2000-01-01,3.5\n',
        MONTHS,
        {"a": A},
    ),
    "R write.table": ('"year" "a"\n"1" 1998 1.5\n"2" 1999 2.5\n"3" 2000 3.5\n', YEARS, {"a": A}),
    "R row names": (
        '"a"\t"b"\n"1999 Q3"\t1.5\t4.25\n"1999 Q4"\t2.5\t5.25\n"2000 Q1"\t3.5\t6.25\n',
        QUARTERS,
        {"a": A, "b": B},
    ),
    "Rdatasets": ("rownames,time,value\n1,1999.5,1.5\n2,1999.75,2.5\n3,2000,3.5\n", QUARTERS, {"value": A}),
    "pandas index": (",year,a\n0,1998,1.5\n1,1999,2.5\n2,2000,3.5\n", YEARS, {"a": A}),
    "EViews": ("_date_\tA\n1999:3\t1.5\n1999:4\tNA\n2000:1\t3.5\n", QUARTERS, {"A": [1.5, NAN, 3.5]}),
    "vintages": (
        "DATE,2001Q1,2001Q2,2001Q3\n1999:Q3,1.5,1.5,4.25\n1999:Q4,2.5,2.5,5.25\n2000:Q1,3.5,3.5,6.25\n",
        QUARTERS,
        {"2001Q1": A, "2001Q2": A, "2001Q3": B},
    ),
    "numbers as names": (
        "date,1,5\n1999Q3,1.5,4.25\n1999Q4,2.5,5.25\n2000Q1,3.5,6.25\n",
        QUARTERS,
        {"1": A, "5": B},
    ),
    "a series named like time": (
        "10 year,date\n1.5,1999Q3\n2.5,1999Q4\n3.5,2000Q1\n",
        QUARTERS,
        {"10 year": A},
    ),
    "undated": ("a,b\n1.5,4.25\n\n2.5,5.25\n3.5,6.25\n\nSource: none\n", "1 2 3", {"a": A, "b": B}),
    "undated, with row numbers": ("t,a\n3,3.5\n2,2.5\n1,1.5\n", "1 2 3", {"a": A}),
    "values that look like years": (
        "flow,b\n1120,4.25\n1160,5.25\n1963,6.25\n",
        "1 2 3",
        {"flow": [1120, 1160, 1963], "b": B},
    ),
    "one column with a blank": ("a\n1.5\n2.5\n\n3.5\n4.5\n", "1 2 3 4 5", {"a": [1.5, 2.5, NAN, 3.5, 4.5]}),
    "one column with decimal commas": ("a\n1,5\n2,5\n3,5\n", "1 2 3", {"a": A}),
    "zeros then ones": ("y\n0\n0\n1\n1\n", "1 2 3 4", {"y": [0, 0, 1, 1]}),
    "early years": ("year,a\n622,1.5\n623,2.5\n624,3.5\n", "622 623 624", {"a": A}),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_layout(name):
    text, periods, columns = LAYOUTS[name]
    assert_panel(read(text), periods, columns)


REFUSALS = {
    "damaged inner date": ("date,a\n1999Q3,1\n1999Q5,2\n2000Q1,3\n2000Q2,4\n", "row 3 .*'1999Q5'"),
    "damaged first date": ("date,a\n199Q3,1\n1999Q4,2\n2000Q1,3\n2000Q2,4\n", "row 2 .*'199Q3'"),
    "damaged last date": ("date,a\n1999-11-01,1\n1999-12-01,2\n2000-01-01,3\n2000-02-30,4\n", "row 5 "),
    "blank date": ("date,a\n1999Q3,1\n,2\n2000Q1,3\n2000Q2,4\n", "row 3 .*period is blank"),
    "unknown dates": ("date,a\nspring 1999,1\nsummer 1999,2\nfall 1999,3\n", "date_format"),
    "repeated period": ("year,a\n1998,1\n1999,2\n1999,3\n2000,4\n", "duplicates: 1999"),
    "repeat beside a label": (
        "year,a,kind\n1997,0,final\n1998,1,final\n1999,2,final\n1999,3,draft\n2000,4,draft\n2001,5,draft\n",
        "duplicates: 1999",
    ),
    "unquoted thousands": ("year,a\n1998,998\n1999,1,002\n2000,999\n", "row 3 has 3 cells"),
    "unquoted decimal commas": ("when,a\n1998,1,5\n1999,2,5\n2000,3,5\n", "row 2 has 3 cells"),
    "cell absent between spaces": ("year a b\n1998 1 2\n1999 3\n2000 5 6\n", "row 3 has 2 cells"),
    "unclosed quote": ('year,a\n1998,"1\n1999,2\n2000,3\n', "row 2 has a quote"),
    "year written last": ("year,q,a\n1999,Q4,1\n,Q1,2\n,Q2,3\n,Q3,4\n2000,Q4,5\n", "row 3 starts a new year"),
    "side by side": (
        "date,a,date,b\n1999Q3,1,1999Q4,4\n1999Q4,2,2000Q1,5\n2000Q1,3,2000Q2,6\n",
        "date_column: 3",
    ),
    "side by side, named apart": (
        "year,a,quarter,b\n1998,1,1999Q4,4\n1999,2,2000Q1,5\n2000,3,2000Q2,6\n",
        "side by side",
    ),
    "header alone, across": ("country,1998,1999,2000\n", "only one row"),
    "damaged date of a missing value": ("date,a\n1999Q2,1\n1999Q3,2\n19/99Q4,NA\n2000Q1,3\n", "row 4 "),
    "wrong separator in one row": ("date,a\n1999Q2,1\n1999Q3,2\n1999Q4,3\n2000Q1;4\n", "row 5 "),
    "columns change midway": (
        "year,a,b\n1997,1,2\n1998,1,2\nyear,b,a\n1999,2,1\n2000,2,1\n",
        "row 4 interrupts",
    ),
    "sections over the same years": (
        "year,a\nChile\n1998,1\n1999,2\n2000,3\nPeru\n1998,4\n1999,5\n2000,6\n",
        "`block`",
    ),
    "slipped across": (",1998,1999,2000\na,1,2,3\nb,1,002,5,6\nc,1,2,3\n", "row 3 has 5 cells"),
    "stacked across": (",1995,1996,1997\na,1,2,3\n\n,1998,1999,2000\na,4,5,6\n", "`block`"),
    "uneven dates": ("date,a\n2001-01-20,2\n2001-01-03,1\n2001-03-09,3\n2001-05-01,4\n", "out of order"),
    "header alone": ("date,a\n", "no table of numbers"),
    "no numbers": ("date,a\n1999,x1\n2000,x2\n2001,x3\n", "no numbers"),
    "empty": ("\n\n", "empty"),
    "web page": ("<!DOCTYPE html><html>1999</html>", "web page"),
    "JSON": ('[{"date": 1999}]', "JSON"),
}


@pytest.mark.parametrize("name", REFUSALS)
def test_refusal_names_the_file_and_the_cause(name):
    text, message = REFUSALS[name]
    with pytest.raises(InputError, match=f"(?s)^data: .*{message}"):
        read(text)


def test_the_study_frequency_picks_a_block():
    assert_panel(read(LAYOUTS["ONS"][0], "annual"), "1998 1999", {"ABCD": [9, 10]})
    assert read(LAYOUTS["Ken French"][0], block=2).columns["RF"].tolist() == [8.1, 6.1]
    assert "`block` chooses another (2: annual" in notes(LAYOUTS["Ken French"][0])


def test_titled_tables_of_one_frequency_stay_apart():
    text = "Value weighted\n,a\n1998,1\n1999,2\n2000,3\n\nEqual weighted\n,a\n1998,4\n1999,5\n2000,6\n"
    assert_panel(read(text), YEARS, {"a": [1, 2, 3]})
    assert_panel(read(text, block=2), YEARS, {"a": [4, 5, 6]})
    with pytest.raises(InputError, match="no table 3"):
        read(text, block=3)


@pytest.mark.parametrize(
    ("name", "keys", "periods", "columns"),
    [
        ("side by side", {"date_column": 3}, "1999Q4 2000Q1 2000Q2", {"b": [4, 5, 6]}),
        ("side by side", {"date_column": 1}, QUARTERS, {"a": [1, 2, 3]}),
        ("sections over the same years", {"block": 2}, YEARS, {"a": [4, 5, 6]}),
        ("stacked across", {"block": 2}, YEARS, {"a": [4, 5, 6]}),
        ("unknown dates", {"date_column": "none"}, "1 2 3", {"a": [1, 2, 3]}),
        ("damaged last date", {"rows": (1, 4)}, MONTHS, {"a": [1, 2, 3]}),
        ("repeated period", {"duplicates": "first"}, YEARS, {"a": [1, 2, 4]}),
        ("repeated period", {"duplicates": "last"}, YEARS, {"a": [1, 3, 4]}),
        ("repeated period", {"duplicates": "mean"}, YEARS, {"a": [1, 2.5, 4]}),
        ("uneven dates", {"to": "none"}, "2001-01-03 2001-01-20 2001-03-09 2001-05-01", {"a": [1, 2, 3, 4]}),
        ("uneven dates", {"to": "quarterly"}, "2001Q1 2001Q2", {"a": [2, 4]}),
    ],
)
def test_the_key_that_a_refusal_names_settles_it(name, keys, periods, columns):
    assert_panel(read(REFUSALS[name][0], **keys), periods, columns)


@pytest.mark.parametrize(
    ("name", "keys", "columns"),
    [
        ("RBA", {"header": 2}, {"Price index": A, "Year-ended inflation": B}),
        ("RBA", {"rename": {"GCPI": "p", "Year-ended inflation": "inf"}}, {"p": A, "inf": B}),
        ("RBA", {"value_column": "GCPIYP"}, {"GCPIYP": B}),
        ("no header", {"names": ["a", "b"]}, {"a": A, "b": B}),
        ("no header", {"names": ["date", "a", "b"]}, {"a": A, "b": B}),
        ("StatCan", {"series_column": "Products"}, {"All items": A, "Food": B}),
        ("undated", {"start": "1999Q3"}, {"a": A, "b": B}),
        ("BIS", {"periods": "across", "header": 4}, {"Australia": A, "Belgium": B}),
    ],
)
def test_overrides(name, keys, columns):
    assert_panel(read(LAYOUTS[name][0], **keys), QUARTERS, columns)


@pytest.mark.parametrize(
    ("name", "alias", "values"),
    [
        ("World Bank DataBank", "Chile", A),
        ("StatCan", "Food", B),
        ("BLS list", "CUUR0000XX0", A),
        ("a column a month", "LNS1", A),
        ("INSEE", "Indice des prix", A),
        ("INSEE", "main", A),
        ("RBA", "main.GCPI", A),
        ("month before year", "year", [1999, 1999, 2000]),
    ],
)
def test_a_study_may_use_any_name_that_picks_one_series(name, alias, values):
    assert read(LAYOUTS[name][0], needed=[alias]).columns[alias].tolist() == values


def test_a_repeated_name_is_numbered_and_never_picked_silently():
    panel = read("year,a,a\n1998,1.5,4.25\n1999,2.5,5.25\n2000,3.5,6.25\n", needed=["a"])
    assert_panel(panel, YEARS, {"a_1": A, "a_2": B})
    assert "a_1" in panel.faults["a"]


def test_absent_years_stay_in_the_panel_and_are_named():
    loaded = load("year,a\n1990,1\n1991,2\n1995,3\n1996,4\n1997,5\n")
    assert loaded.panel.columns["a"].size == 8
    assert "no row for 1992, 1993, 1994" in loaded.readings[0].notes[0]


def test_undated_data_needs_a_start_to_have_a_frequency():
    with pytest.raises(InputError, match="`start`"):
        read(LAYOUTS["undated"][0], "quarterly")
    with pytest.raises(InputError, match="its own dates"):
        read(LAYOUTS["RBA"][0], start="1990Q1")


def test_frequency_none_keeps_time_order():
    assert_panel(read(LAYOUTS["newest first"][0], "none"), "1 2 3", {"a": A})
