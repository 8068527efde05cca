// The tabs. Each leads back to where its view was left, or to the m that was chosen since.

import { html, show } from "./dom.js";
import { linkTo } from "./link.js";

/**
 * `views` maps a name to its `title`. An `unlisted` view has no tab. A view `under` another shares
 * that one's tab, and a second row then offers both, the first by its `subtitle`. A view with
 * `largest` follows the chosen m up to that size, and opens it with the keys in `fresh`.
 */
export function navigation(views) {
  const [tabs, subtabs] = document.querySelectorAll("nav");
  const links = new Map(
    [...views.keys()].map((name) => [name, { tab: html("a"), subtab: html("a") }]),
  );
  const left = new Map();
  let chosenM, currentName;

  for (const [name, { title, subtitle = title, under, unlisted }] of views) {
    show(links.get(name).subtab, subtitle);
    if (!under && !unlisted) tabs.append(show(links.get(name).tab, title));
  }

  function target(name) {
    const { largest, fresh } = views.get(name);
    const state = left.get(name);
    const follows = name !== currentName && chosenM <= largest && chosenM !== state?.m;
    return linkTo({ view: name, ...follows ? { m: chosenM, ...fresh } : state });
  }

  /** Note the state that a view shows. An m that is only the view's default was not `chosen`. */
  function note(name, state, chosen) {
    if (chosen && state.m >= 3 && state.m !== left.get(name)?.m) chosenM = state.m;
    left.set(name, state);
    const section = views.get(name).under ?? name;
    if (name !== currentName) {
      const family = [...views].filter(([each, { under }]) => (under ?? each) === section);
      show(subtabs, family.map(([each]) => links.get(each).subtab)).hidden = family.length < 2;
    }
    currentName = name;
    for (const [each, { tab, subtab }] of links) {
      tab.href = subtab.href = target(each);
      tab.ariaCurrent = each === section ? "page" : null;
      subtab.ariaCurrent = each === name ? "page" : null;
    }
  }

  return { note };
}
