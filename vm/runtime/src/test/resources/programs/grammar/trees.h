#pragma once
#include "../prelude.h"

enum token word, number;
dictionary words;
dictionary property noun, adjective;
property first, second;

lamp: object noun = 'lamp' 'light' adjective = 'light' 'brass';

class Node: object
    tag = '?'
    nick = (tag + '(' + (first == nil ? '' : asText(first)) + (second == nil ? '' : ',' + asText(second)) + ')')
;

parse(production, text)
{
    local tokens = text.split(' ').mapAll({each: [each, each == '7' ? number : word]});
    return production.parseTokens(tokens, words);
}
