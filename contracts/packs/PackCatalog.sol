// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {ERC1155} from "solady/src/tokens/ERC1155.sol";
import {SafeCastLib} from "solady/src/utils/SafeCastLib.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";
import {ICardMinters} from "../interfaces/ICardMinters.sol";
import {ICardPacks} from "../interfaces/ICardPacks.sol";
import {ICardSupply} from "../interfaces/ICardSupply.sol";
import {Rewards} from "../rewards/Rewards.sol";
import {Limits} from "../storage/Limits.sol";
import {Odds} from "./Odds.sol";
import {Gift, MAX_CARDS, Pack, PackCard} from "./PackTypes.sol";

/// @title The kinds of pack, and the issuing and burning of them
abstract contract PackCatalog is ICardPacks, ERC1155 {
    using Odds for bytes;
    using Rewards for address;

    /// @dev One slot, which every step of an opening needs. None can overflow: each kind and each opening has
    /// been paid for with a slot, and a kind has fewer than 2^47 cards.
    struct Counts {
        uint32 packs;
        uint64 openings;
        uint160 cardsOwed;
    }

    Counts internal _counts;
    mapping(uint256 packId => Pack) private _packs;
    mapping(uint256 packId => mapping(bytes32 occasion => mapping(address to => uint256))) private _given;

    modifier onlyMinter() {
        require(ICardMinters(collection()).isMinter(msg.sender), ICardMinters.NotMinter(msg.sender));
        _;
    }

    function definePack(
        uint256 packId,
        string calldata packName,
        uint256 cardsPerPack,
        PackCard[] calldata cards
    ) external {
        collection().requireSenderIsOwner();
        require(packId == _counts.packs, UnexpectedPackId(packId, _counts.packs));
        require(bytes(packName).length > 0, EmptyPackName());
        Limits.checkName(packName);
        _checkCardCount(cardsPerPack);

        Pack storage pack = _packs[_counts.packs++];
        pack.table = SSTORE2.write(Odds.encode(cards));
        pack.cardsPerPack = uint8(cardsPerPack);
        pack.name = packName;
        emit PackDefined(packId, packName, cardsPerPack, cards);
    }

    function mintPacks(uint256 packId, address to, uint256 amount) external onlyMinter {
        _issue(packId, to, amount);
    }

    function givePacks(uint256 packId, bytes32 occasion, Gift[] calldata gifts) external onlyMinter {
        mapping(address to => uint256) storage given = _given[packId][occasion];
        for (uint256 i; i < gifts.length; ++i) {
            Gift calldata gift = gifts[i];
            uint256 had = given[gift.to];
            if (had >= gift.amount) continue;

            given[gift.to] = gift.amount;
            _issue(packId, gift.to, gift.amount - had);
        }
    }

    function burn(uint256 packId, uint256 amount) external {
        Pack storage pack = _packAt(packId);
        require(amount > 0, NoPacks());
        _burn(msg.sender, packId, amount);

        pack.issued -= uint40(amount);
        _counts.cardsOwed -= uint160(amount * pack.cardsPerPack);
    }

    function givenTo(
        uint256 packId,
        bytes32 occasion,
        address[] calldata accounts
    ) external view returns (uint256[] memory amounts) {
        amounts = new uint256[](accounts.length);
        for (uint256 i; i < amounts.length; ++i) amounts[i] = _given[packId][occasion][accounts[i]];
    }

    function packCount() external view returns (uint256) {
        return _counts.packs;
    }

    function cardsOwed() external view returns (uint256) {
        return _counts.cardsOwed;
    }

    function getPack(uint256 packId) external view returns (Pack memory) {
        return _packAt(packId);
    }

    function oddsOf(uint256 packId) external view returns (PackCard[] memory cards) {
        bytes memory table = SSTORE2.read(_packAt(packId).table);
        cards = new PackCard[](table.count());
        for (uint256 i; i < cards.length; ++i) cards[i] = table.cardAt(i);
    }

    /// @inheritdoc ICardPacks
    /// @dev It is part of the clone's code, so there is nothing to initialise, and no slot to read.
    function collection() public view returns (address) {
        return address(bytes20(Clones.fetchCloneArgs(address(this))));
    }

    /// @dev Ends in the recipient's hook, so callers settle their own state first.
    function _issue(uint256 packId, address to, uint256 amount) internal {
        Pack storage pack = _packAt(packId);
        require(amount > 0, NoPacks());

        pack.issued += SafeCastLib.toUint40(amount);
        _counts.cardsOwed += uint160(amount * pack.cardsPerPack);
        _mint(to, packId, amount, "");
    }

    function _packAt(uint256 packId) internal view returns (Pack storage) {
        require(packId < _counts.packs, UnknownPack(packId));
        return _packs[packId];
    }

    function _hasRoomFor(uint256 cards) internal view returns (bool) {
        ICardSupply supply = ICardSupply(collection());
        uint256 cap = supply.maxSupply();
        return cap == 0 || supply.totalMinted() + cards <= cap;
    }

    function _checkCardCount(uint256 count) internal pure {
        require(count > 0 && count <= MAX_CARDS, CardCountOutOfRange(count));
    }
}
