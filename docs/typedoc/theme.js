// The default theme, without the lists that would only repeat the signature above them.

import { DefaultTheme, KindRouter, ReflectionKind } from 'typedoc';

function describedPartsOf(signature) {
  const isDescribed = signature.parameters?.some(({ comment }) => comment);
  return Object.create(signature, {
    parameters: { value: isDescribed ? signature.parameters : undefined },
    type: { value: signature.comment?.getTag('@returns') && signature.type },
  });
}

/** A type parameter that is in no list has nowhere to link to. */
export class Router extends KindRouter {
  hasUrl(target) {
    const isUnlisted = target.kindOf?.(ReflectionKind.TypeParameter) && !target.comment;
    return !isUnlisted && super.hasUrl(target);
  }
}

export class Theme extends DefaultTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { memberSignatureBody, typeParameters } = context;
    context.memberSignatureBody = (signature, options) =>
      memberSignatureBody(describedPartsOf(signature), options);
    context.typeParameters = (list) =>
      list.some(({ comment }) => comment) ? typeParameters(list) : undefined;
    return context;
  }
}
