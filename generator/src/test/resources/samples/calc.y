%{
#include <stdio.h>
%}
%define api.pure full
%union { int n; }
%token <n> NUM 300 "number" LE "<="
%type <n> exp
%left '+' '\055'
%nonassoc LE
%precedence NEG
%start input
%%
input : %empty | input exp[e] ';' { printf("%d}", $e); } | error ';' ;
exp : NUM | 'n' | exp '+' { mid(); } exp | exp "<=" exp | '-' exp %prec NEG %dprec 1
%%
int main() {}
=== - n + n <= n ;
