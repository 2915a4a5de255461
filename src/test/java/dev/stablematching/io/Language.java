package dev.stablematching.io;

import java.util.List;

/** The words of one language for made-up sheets. The names of files are ASCII, for any locale. */
record Language(List<String> words) {
  enum Word {
    STUDENT,
    STUDENTS,
    PROJECT,
    PROJECTS,
    NAME,
    CHOICE,
    ORDINAL,
    RANKING,
    QUESTION,
    RANK,
    CAPACITY,
    MINIMUM,
    MAXIMUM,
    TIME,
    REMARK,
    ROOM,
    VETO,
    LIMITS
  }

  static final List<Language> ALL =
      List.of(
          of(
              "student|students|project|projects|Name|choice %d|Choice #%d|Ranking|Rank these|rank"
                  + "|capacity|min|max|Timestamp|Comments|room|Cannot do|capacities"),
          of(
              "Schüler|Klasse|Thema|Themen|Vorname|Wahl %d|%d. Wunsch|Wünsche|Bitte ordnen|Rang"
                  + "|Plätze|Untergrenze|Obergrenze|Zeitstempel|Bemerkung|Raum|Ausschluss|Kontingent"),
          of(
              "Élève|eleves|Atelier|ateliers|Nom|Vœu %d|%de choix|Classement|Classez-les|Ordre"
                  + "|Effectif|Minimum|Maximum|Horodateur|Remarque|Salle|L'an dernier|effectifs"),
          of(
              "Uczeń|uczniowie|Szkoła|szkoly|Nazwisko|%d. wybór|Wybór %d|Lista|Uszereguj|Pozycja"
                  + "|Miejsca|Min. osób|Maks. osób|Czas|Uwagi|Sala|Wykluczone|limity"),
          of("学生|kaito|研究室|haizoku|氏名|第%d希望|第%d志望|希望順|順位を選択|順位|定員|最小人数|最大人数|日時|備考|部屋|除外|teiin"));

  private static Language of(String words) {
    return new Language(List.of(words.split("\\|", -1)));
  }

  String say(Word word, Object... arguments) {
    return words.get(List.of(Word.values()).indexOf(word)).formatted(arguments);
  }
}
