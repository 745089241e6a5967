# Times Marpa::R2 on a job from standard input; see main.go for its form.
use strict;
use warnings;
use JSON::PP;
use Marpa::R2;
use Time::HiRes qw(time);

my $job   = decode_json(do { local $/; <STDIN> });
my $began = time;
my $grammar = Marpa::R2::Grammar->new({
    start => $job->{start}, warnings => 0, infinite_action => 'quiet',
    rules => [ map { [ $_->[0], [ @$_[ 1 .. $#$_ ] ] ] } @{ $job->{rules} } ],
});
$grammar->precompute;
my $loaded = time;

# The thin interface keeps Perl's share of the time as small as it can be.
my $thin   = $grammar->thin;
my $tracer = $grammar->tracer;
my $accepted = 0;
SENTENCE: for my $words (@{ $job->{sentences} }) {
    my $recognizer = Marpa::R2::Thin::R->new($thin);
    $recognizer->ruby_slippers_set(1);
    $recognizer->start_input;
    for my $word (@$words) {
        my $symbol = $tracer->symbol_by_name($word);
        next SENTENCE if !defined $symbol or $recognizer->is_exhausted or $recognizer->alternative($symbol, 1, 1);
        $recognizer->earleme_complete;
    }
    # The start rule is complete from 0 exactly if a report on the last set lists it so.
    $recognizer->progress_report_start($recognizer->latest_earley_set);
    my $start = $tracer->symbol_by_name($job->{start});
    while (my ($rule, $dot, $origin) = $recognizer->progress_item) {
        last if !defined $rule;
        if ($origin == 0 and $dot == -1 and $thin->rule_lhs($rule) == $start) { $accepted++; last }
    }
}
print encode_json({ load => $loaded - $began, recognize => time - $loaded, accepted => $accepted });
