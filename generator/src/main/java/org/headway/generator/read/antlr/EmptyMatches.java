package org.headway.generator.read.antlr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.headway.generator.diagnostic.Place;
import org.headway.generator.grammar.Regex;
import org.headway.generator.read.foreign.ForeignCode;
import org.headway.generator.read.foreign.Malformed;

/**
 * Takes the empty text out of patterns. ANTLR allows a token such as {@code [a-z]*}, which its
 * grammars use as if it were {@code [a-z]+}; a token here must hold a character.
 */
final class EmptyMatches {
  /** What is left of {@code /a?b?c?/} has three options, and the options of these multiply. */
  private static final int MOST_STEPS = 10_000;

  private static final int MOST_DEPTH = 200;

  private final Map<String, Regex> patterns;
  private final Set<String> nullable = new HashSet<>();
  private int steps;

  EmptyMatches(Map<String, Regex> patterns) {
    this.patterns = patterns;
    for (int known = -1; known < nullable.size(); ) {
      known = nullable.size();
      patterns.forEach(
          (name, pattern) -> {
            if (matchesEmpty(pattern)) {
              nullable.add(name);
            }
          });
    }
  }

  boolean matchesEmpty(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      return sequence.parts().stream().allMatch(this::matchesEmpty);
    } else if (regex instanceof Regex.Choice choice) {
      return choice.options().stream().anyMatch(this::matchesEmpty);
    } else if (regex instanceof Regex.Repeat repeat) {
      return repeat.min() == 0 || matchesEmpty(repeat.body());
    } else if (regex instanceof Regex.Reference reference) {
      return nullable.contains(reference.name());
    }
    return regex instanceof Regex.EndOfInput;
  }

  /** The pattern for all that this one matches but the empty text, if there is more. */
  Optional<Regex> without(Regex regex, Place place) {
    steps = 0;
    return without(regex, place, 0);
  }

  private Optional<Regex> without(Regex regex, Place place, int depth) {
    if (!matchesEmpty(regex)) {
      return Optional.of(regex);
    } else if (++steps > MOST_STEPS || depth > MOST_DEPTH) {
      throw new Malformed(
          ForeignCode.EMPTY_TOKEN, place, "this token matches the empty text in too many ways");
    }
    List<Regex> options = new ArrayList<>();
    if (regex instanceof Regex.Sequence sequence) {
      List<Regex> parts = sequence.parts();
      for (int i = 0; i < parts.size(); i++) {
        List<Regex> rest = parts.subList(i + 1, parts.size());
        without(parts.get(i), place, depth + 1).ifPresent(first -> options.add(then(first, rest)));
      }
    } else if (regex instanceof Regex.Choice choice) {
      choice.options().forEach(option -> without(option, place, depth + 1).ifPresent(options::add));
    } else if (regex instanceof Regex.Repeat repeat) {
      return without(repeat.body(), place, depth + 1)
          .map(
              body ->
                  repeat.max().isPresent()
                      ? body
                      : new Regex.Repeat(body, 1, repeat.max(), repeat.reluctant()));
    } else if (regex instanceof Regex.Reference reference) {
      return without(Objects.requireNonNull(patterns.get(reference.name())), place, depth + 1);
    }
    return options.size() > 1 ? Optional.of(new Regex.Choice(options)) : options.stream().findAny();
  }

  private static Regex then(Regex first, List<Regex> rest) {
    return rest.isEmpty()
        ? first
        : new Regex.Sequence(Stream.concat(Stream.of(first), rest.stream()).toList());
  }
}
