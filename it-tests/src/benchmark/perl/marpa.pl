# Times Marpa::R2's C core, through its Thin interface, as it builds the forest of each sentence.
# Usage: marpa.pl RULES SENTENCES PASSES MOST_TREES
# Prints the milliseconds of each pass on one line, then each sentence's number of trees.
use strict;
use warnings;
use Marpa::R2;
use Time::HiRes qw(clock_gettime CLOCK_MONOTONIC);

my ($rules_file, $sentences_file, $passes, $most_trees) = @ARGV;

sub lines_of_words {
    open my $in, '<', $_[0] or die "$_[0]: $!\n";
    return map { [split] } <$in>;
}

my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
$grammar->force_valued();
my %symbols;
sub symbol { return $symbols{ $_[0] } //= $grammar->symbol_new() }

my ($start, @rules) = lines_of_words($rules_file);
$grammar->start_symbol_set(symbol($start->[0]));
for my $rule (@rules) {
    my ($name, @members) = map { symbol($_) } @$rule;
    $grammar->rule_new($name, \@members);
}
$grammar->precompute();

# The forest of a sentence, or nothing if it is rejected.
sub forest {
    my $recognizer = Marpa::R2::Thin::R->new($grammar);
    $recognizer->ruby_slippers_set(1);
    $recognizer->start_input();
    for my $word (@{ $_[0] }) {
        my $symbol = $symbols{qq("$word")};
        return if !defined $symbol or $recognizer->alternative($symbol, 1, 1) != 0;
        $recognizer->earleme_complete();
    }
    return eval { Marpa::R2::Thin::B->new($recognizer, $recognizer->latest_earley_set()) };
}

my @sentences = lines_of_words($sentences_file);
my @times;
for (1 .. $passes) {
    my $begin = clock_gettime(CLOCK_MONOTONIC);
    forest($_) for @sentences;
    push @times, 1000 * (clock_gettime(CLOCK_MONOTONIC) - $begin);
}
print "@times\n";

for my $sentence (@sentences) {
    my $count = 0;
    if (my $forest = forest($sentence)) {
        my $trees = Marpa::R2::Thin::T->new(Marpa::R2::Thin::O->new($forest));
        $count++ while $count < $most_trees and defined $trees->next();
    }
    print "$count\n";
}
