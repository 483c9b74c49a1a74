list : item (',' item)* ;
item : 'x' ;
