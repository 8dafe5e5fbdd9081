grammar Sample;
options { caseInsensitive = true; }
tokens { EXTRA }
@header { int depth = '}'; }
prog : stats+=stat+ EOF ;
stat locals [int x] : 'if' e=expr stat ('else' stat)?? # If | ID '=' expr ';' {act();} # Set | ~(';' | ID) .*? ';' # Any ;
expr : <assoc=right> expr '^' expr | expr op=('*' | '/') expr | '-' expr | {p()}? INT | ID ;
ID : [a-z_\u00e9] ('a'..'z' | DIGIT | [\p{Sc}])* ;
INT : DIGIT+ ;
fragment DIGIT : [0-9] ;
COMMENT : '/*' (COMMENT | .)*? '*/' -> channel(HIDDEN) ;
WS : ~[!-\u{10FFFF}]+ -> skip ;
=== if a b = 1 ^ 2 * - 3 ; else c = 4 ;
