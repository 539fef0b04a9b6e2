package tccslicer.language.parse;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tccslicer.text.Problem;
import tccslicer.text.Source;
import tccslicer.text.Span;

/** Forms of other languages of the family, and of programming at large, each with what to write here. */
final class ForeignForms {
    /** Each line has the words that start a process elsewhere, then the form and ours. A % stands for the word. */
    private static final String PROCESSES = """
                        exists new nu ν hide § hiding with % § write '(local x) P'
            for forall foreach each § a loop with % § write 'par i in S: P', or 'par x: ask(c(x), P)' for every match
            loop repeat forever while § a loop with % § write 'always P', '![m, n] P' or a recursive definition
            every § % § write 'always ask(c, P)'
            emit signal post § telling with % § write 'tell(c)'
            sustain § % § write 'always tell(c)'
            await first wait § waiting with % § write 'whenever c do P', or 'sum x: ask(c(x), P)' to take a value
            present § % § write 'ask(c, P) || unless (c) next Q'
            abort weak time until trap § preemption with % § write 'do P watching c'
            suspend § % § guard each unit's work with 'unless (c) next P'
            pause delay after sleep § a delay with % § write 'next P' or 'next^n P'
            match case switch select choose either § a choice with % § write 'ask(c, P) + ask(d, Q)', or 'sum h, t: ask(x = [h | t], P)' for a pattern
            stop nil nothing halt end true § % for the idle process § write 'skip'
            sometime sometimes § % § write 'eventually P'
            """;

    /** Each line has a pattern for the word before an error, an @ and the words from the error on; then as above. */
    private static final String AT_ERRORS = """
            .*@ : -.* § a clause with :- § write 'def Name(x) = P', with 'ask(c, P)' for each guard and + between them
            \\S+ @ (?:< ->|<= >|iff |xor |↔).*|(?:< @ ->|<= @ >).* § equivalence or exclusive or § write '(a -> b) and (b -> a)', or its negation
            (?:= @ >|\\S+ @ implies ).* § implication with => or 'implies' § write ->
            < @ >.* § <> § write !=
            \\* @ \\*.* § ** § write ^
            \\S+ @ < -.*|\\+ @ [+=].*|\\S+ @ [+-] =.* § assignment with <-, += or ++ § write 'x := x + 1' for a cell, or 'tell(x = e)'
            \\) @ (?:->|\\.) .* § a guard before an arrow or a dot § write 'ask(c, P)'
            \\S+ @ ->.* § a guard before an arrow § write 'ask(c, P)'
            \\S+ @ ;.*|; @ (?:tell|ask|next|skip|when|unless|\\p{Lu}\\S*) .* § a sequence with ; § write 'P || Q' for the same unit, or 'P || next Q' for the next
            (?:forall @|\\S+ @ forall) .* § forall without a set § write 'forall i in S: c', or 'par x: ask(c(x), P)' for every match
            \\S+ @ (?:elif|elsif|elseif) .* § % § write 'else if'
            \\S+ @ (?:end|endif|fi|od) .* § a closing word § put a body of several processes in parentheses
            \\S+ @ else .* § an else after several processes § put them in parentheses, as in 'if c then (P || Q) else R'
            \\S+ @ (?:until|upto) .* § preemption with % § write 'do P watching c'
            \\S+ @ \\[ ] .* § a choice with [] § write +
            (?:=|do|then|else|run|next|:|,|\\)) @ \\{ (?:tell|ask|next|when|if|skip) .* § a block in braces § use parentheses
            \\( @ \\d+ \\) .* § a delay in parentheses § write 'next^2 P'
            tell @ .* § a tell without parentheses § write 'tell(c)'
            \\S+ @ (?::=|: :) .* § % here § a definition is 'def Name(x) = P', and a cell 'cell x = 0'
            \\S+ @ (?:proc|procedure|process|agent|module) .* § a declaration with % § write 'def Name(x) = P'
            \\S+ @ (?:fun|function|macro|pred|predicate) .* § a declaration with % § write 'let Name(x) = e'
            \\S+ @ (?:int|bool|enum|type|domain) .* § a type § write 'var x in 0..9' or 'var d in {up, down}'
            """;

    private ForeignForms() {}

    /** What to say of a word that starts a process and is not defined; null if it is no known form. */
    static @Nullable String ofProcess(String word) {
        String found = find(PROCESSES, words -> List.of(words.split(" ", -1)).contains(word));
        return found == null ? null : found.replace("%", "'" + word + "'");
    }

    /** For a formula with a syntax error: an error at the first foreign operator on its line, or null. */
    static @Nullable Problem inFormula(Cursor in, Lexeme first) {
        Source source = in.file.source;
        Matcher found = Pattern.compile("<>|\\[](?=\\s*[(\\w<])|\\b(?:[GFXU])\\b(?=\\s*[(\\w])")
                .matcher(source.text())
                .region(first.end(), source.lineSpan(source.line(first.span())).end());
        if (!found.find() || (found.group().length() == 1 && in.words.isOwnName(found.group()))) {
            return null;
        }
        String sign = found.group();
        // After an operand, <> is meant as !=.
        boolean compares = sign.equals("<>")
                && source.text().substring(first.end(), found.start()).matches(".*[\\w)]\\s*");
        String meant = switch (sign) {
            case "<>", "F" -> "eventually";
            case "[]", "G" -> "always";
            case "X" -> "next";
            default -> "until";
        };
        Span span = new Span(found.start(), found.end());
        return compares ? null : in.error(span, sign + " is no part of the language: write '" + meant + "'");
    }

    /** Whether a word starts a declaration elsewhere. */
    static boolean startsItem(Lexeme word) {
        return atError(word, List.of(word)).contains("declaration");
    }

    /** What to add to an error; empty if the words around it are no known form. */
    static String atError(Lexeme before, List<Lexeme> from) {
        String words = before.text() + " @ " + from.stream().map(Lexeme::text).collect(Collectors.joining(" ")) + " ";
        String found = find(AT_ERRORS, pattern -> Pattern.matches(pattern, words));
        return found == null ? "" : "; " + found.replace("%", "'" + from.get(0).text() + "'");
    }

    private static @Nullable String find(String table, Predicate<String> applies) {
        return table.lines()
                .map(line -> line.split(" § ", -1))
                .filter(row -> applies.test(row[0]))
                .map(row -> row[1] + " is no part of the language: " + row[2])
                .findFirst()
                .orElse(null);
    }
}
