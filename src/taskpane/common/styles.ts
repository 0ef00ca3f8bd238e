import { makeStyles, tokens } from '@fluentui/react-components';

export const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

export const useCommonStyles = makeStyles({
  /** Fills what is left of a column, and scrolls. */
  page: {
    flex: '1 1 0',
    minHeight: 0,
    overflowY: 'auto',
    padding: '12px',
    scrollPaddingBlock: '12px 52px',
    position: 'relative',
    outlineStyle: 'none',
  },
  fill: { flex: '1 1 0', minHeight: 0, display: 'flex', flexDirection: 'column' },
  stack: { display: 'flex', flexDirection: 'column', gap: '10px', minWidth: 0 },
  row: { display: 'flex', alignItems: 'center', gap: '6px', minWidth: 0 },
  wrap: { display: 'flex', alignItems: 'center', flexWrap: 'wrap', gap: '6px' },
  grow: { flex: '1 1 0', minWidth: 0 },
  oneLine: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  title: { margin: 0, fontSize: '16px', lineHeight: '22px', fontWeight: 600, outlineStyle: 'none' },
  heading: { margin: 0, fontSize: '14px', lineHeight: '20px', fontWeight: 600 },
  strong: { fontWeight: 600 },
  small: { display: 'block', margin: 0, fontSize: '12px', lineHeight: '16px' },
  note: {
    display: 'block',
    margin: 0,
    fontSize: '12px',
    lineHeight: '16px',
    fontWeight: 400,
    color: tokens.colorNeutralForeground3,
  },
  list: { listStyleType: 'none', margin: 0, padding: 0, minWidth: 0 },
  card: { border: RULE, borderRadius: tokens.borderRadiusLarge, minWidth: 0 },
  padded: { padding: '10px' },
  /** Stays at the foot of the page until its own place scrolls into view. */
  pinned: { position: 'sticky', bottom: '-6px', zIndex: 1 },
  /** Rows of a card, with a line between them. */
  ruled: { '& > :not(:first-child)': { borderTop: RULE } },
  code: { fontFamily: tokens.fontFamilyMonospace, fontSize: '12px', lineHeight: '17px' },
  /** A button that is a whole row of a list. */
  rowButton: {
    display: 'flex',
    alignItems: 'center',
    gap: '8px',
    width: '100%',
    minHeight: '32px',
    padding: '6px 10px',
    border: 'none',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: 'transparent',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'start',
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
    ':focus-visible': { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: '-2px' },
    '& > svg': { flexShrink: 0 },
  },
  /** Fluent's inputs and selects are otherwise as wide as their content. */
  control: { width: '100%', minWidth: 0, '& > input, & > select': { minWidth: 0, width: '100%' } },
});
