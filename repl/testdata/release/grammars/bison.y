%{
#include <stdio.h>
%}
%define parse.error verbose
%token NUM "number"
%left '+'
%precedence NEG
%expect 0
%%
lines: %empty | lines line ;
line: sum '\n' { printf("%d\n", $1); } | error { skip(); } '\n' ;
sum: "number" | sum '+' sum | '-' sum %prec NEG ;
%%
